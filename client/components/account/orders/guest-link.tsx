import { Copy, KeyRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { useToast } from '@/components/ui/toast';
import { useHydrated } from '@/lib/use-hydrated';

export function GuestLink({ path }: { path: string }): ReactNode {
  const t = useTranslations('orders.guestLink');
  const toast = useToast();
  const link = useRef<HTMLAnchorElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link.current?.href ?? location.href);
      toast(t('copied'));
    } catch {
      // A page served over plain HTTP has no clipboard.
      toast(t('notCopied'), 'bad');
    }
  }

  return (
    <div className="mb-5 flex flex-wrap items-center gap-x-4 gap-y-3 rounded-2xl bg-sunken px-4 py-3.5 text-sm sm:px-6 lg:mb-8">
      <p className="flex grow basis-72 gap-2.5">
        <KeyRound className="mt-0.5 size-4 text-accent" />
        <span>
          {t.rich('keep', {
            link: (chunks) => (
              <a ref={link} href={path} className="text-link">
                {chunks}
              </a>
            ),
          })}
        </span>
      </p>
      <ActionButton
        variant="secondary"
        size="sm"
        className="max-sm:w-full"
        disabled={!useHydrated()}
        action={copy}
      >
        <Copy /> {t('copy')}
      </ActionButton>
    </div>
  );
}
