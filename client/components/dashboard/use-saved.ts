import { useToast } from '@/components/ui/toast';

/** Shows what a change has made of a list, and says that it is done. */
export type Saved = (message: string) => Promise<void>;

export function useSaved(list: { mutate: () => Promise<unknown> }): Saved {
  const toast = useToast();
  return async (message) => {
    await list.mutate();
    toast(message);
  };
}
