import { useRouter } from 'next/navigation';
import { useToast } from './toast';

/** Reloads a list after a change, then shows a success toast. */
export type Saved = (message: string) => Promise<void>;

export function useSaved(list: { mutate: () => Promise<unknown> }): Saved {
  const toast = useToast();
  return async (message) => {
    await list.mutate();
    toast(message);
  };
}

/** Like `useSaved`, for data that the root layout loads, such as the marketplace's settings. */
export function useSiteSaved(): (message: string) => void {
  const router = useRouter();
  const toast = useToast();
  return (message) => {
    router.refresh();
    toast(message);
  };
}
