import { Copy, KeyRound } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { useToast } from '@/components/ui/toast';
import { useHydrated } from '@/lib/use-hydrated';

export function GuestLink({ path }: { path: string }): ReactNode {
  const toast = useToast();
  const link = useRef<HTMLAnchorElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link.current?.href ?? location.href);
      toast('The link is copied.');
    } catch {
      // A page served over plain HTTP has no clipboard.
      toast('This browser would not copy it. Copy the page’s address instead.', 'bad');
    }
  }

  return (
    <div className="mb-5 flex flex-wrap items-center gap-x-4 gap-y-3 rounded-2xl bg-sunken px-4 py-3.5 text-sm sm:px-6 lg:mb-8">
      <p className="flex grow basis-72 gap-2.5">
        <KeyRound className="mt-0.5 size-4 text-accent" />
        <span>
          Keep{' '}
          <a ref={link} href={path} className="text-link">
            your private link
          </a>
          : it is your way back to this order. Anyone who has it can see the order.
        </span>
      </p>
      <ActionButton
        variant="secondary"
        size="sm"
        className="max-sm:w-full"
        disabled={!useHydrated()}
        action={copy}
      >
        <Copy /> Copy link
      </ActionButton>
    </div>
  );
}
