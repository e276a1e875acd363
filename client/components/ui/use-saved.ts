import { useRouter } from 'next/navigation';
import { useToast } from './toast';

/** Shows what a change has made of a list, and says that it is done. */
export type Saved = (message: string) => Promise<void>;

export function useSaved(list: { mutate: () => Promise<unknown> }): Saved {
  const toast = useToast();
  return async (message) => {
    await list.mutate();
    toast(message);
  };
}

/** The same for a change to what the root layout loaded, such as the marketplace's settings. */
export function useSiteSaved(): (message: string) => void {
  const router = useRouter();
  const toast = useToast();
  return (message) => {
    router.refresh();
    toast(message);
  };
}
