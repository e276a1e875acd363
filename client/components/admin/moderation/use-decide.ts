import { useToast } from '@/components/ui/toast';
import { hasStatus, messageOf } from '@/lib/api/errors';
import { useReload } from '@/lib/api/use-reload';

/** Sends a decision, which answers the words for its result. One that came too late shows what is so instead. */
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
