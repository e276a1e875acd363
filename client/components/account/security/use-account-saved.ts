import { useRouter } from 'next/navigation';
import { useToast } from '@/components/ui/toast';
import { useReload } from '@/lib/api/use-reload';

/** Shows a change to the account everywhere on the page, and says that it is made. */
export function useAccountSaved(): (message: string) => Promise<void> {
  const router = useRouter();
  const reload = useReload();
  const toast = useToast();
  return async (message) => {
    router.refresh();
    await reload();
    toast(message);
  };
}
