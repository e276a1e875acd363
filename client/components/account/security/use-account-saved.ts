import { useRouter } from 'next/navigation';
import { useToast } from '@/components/ui/toast';
import { useReload } from '@/lib/api/use-reload';

/** Reloads everything that shows the account, then shows a success toast. */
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
