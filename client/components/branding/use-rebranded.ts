import { useRouter } from 'next/navigation';
import { useToast } from '@/components/ui/toast';

/** Shows a saved change in the frame around the page, and says that it is done. */
export function useRebranded(): (message: string) => void {
  const router = useRouter();
  const toast = useToast();
  return (message) => {
    router.refresh();
    toast(message);
  };
}
