import { Copy } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Panel } from '@/components/ui/card';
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
    <Panel
      title="Keep this page’s link"
      description="It is your way back to this order. Anyone who has it can see the order."
    >
      <div className="flex flex-wrap items-center justify-between gap-3">
        <a ref={link} href={path} className="text-link text-sm">
          Your private link
        </a>
        <ActionButton variant="secondary" size="sm" disabled={!useHydrated()} action={copy}>
          <Copy /> Copy link
        </ActionButton>
      </div>
    </Panel>
  );
}
