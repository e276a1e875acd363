import { useToast } from '@/components/ui/toast';
import { hasStatus, messageOf } from '@/lib/api/errors';
import { useReload } from '@/lib/api/use-reload';

/**
 * Runs `send`, shows the message it returns, and reloads. If the item has already changed (404 or
 * 409), it shows that error instead.
 */
export function useDecide(): (send: () => Promise<string>) => Promise<void> {
  const reload = useReload();
  const toast = useToast();

  return async (send) => {
    try {
      toast(await send());
    } catch (error) {
      if (!hasStatus(error, 404, 409)) throw error;
      toast(messageOf(error), 'bad');
    }
    await reload();
  };
}
