'use client';

import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { Dialog } from 'radix-ui';
import { type ReactNode, useEffect, useState, useTransition } from 'react';
import { ProgressBar } from '@/components/ui/link';
import { useHydrated } from '@/lib/use-hydrated';
import { confirmLeave } from '@/lib/unsaved-work';
import { LookupField } from './lookup-field';

export function LookupBox(): ReactNode {
  const t = useTranslations('lookup');
  const router = useRouter();
  const [isOpen, setIsOpen] = useState(false);
  const [isLeaving, startTransition] = useTransition();
  const isApple = useHydrated() && /Mac|iPhone|iPad/.test(navigator.userAgent);

  useEffect(() => {
    function openOnShortcut(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'k') return;
      event.preventDefault();
      setIsOpen(true);
    }
    addEventListener('keydown', openOnShortcut);
    return () => removeEventListener('keydown', openOnShortcut);
  }, []);

  function goTo(href: string): void {
    setIsOpen(false);
    if (confirmLeave()) startTransition(() => router.push(href));
  }

  return (
    <Dialog.Root open={isOpen} onOpenChange={setIsOpen}>
      <Dialog.Trigger
        aria-keyshortcuts="Control+K Meta+K"
        className="flex h-9 shrink-0 items-center gap-2.5 rounded-full bg-sunken px-2.5 text-sm text-muted transition hover:text-ink md:w-80 md:px-3.5"
      >
        <Search className="size-4" />
        <span className="flex-1 truncate text-left max-md:sr-only">{t('label')}</span>
        <kbd aria-hidden className="font-sans text-xs max-md:hidden">
          {isApple ? '⌘K' : 'Ctrl K'}
        </kbd>
      </Dialog.Trigger>
      {isLeaving && <ProgressBar />}
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-shade/55 p-3 backdrop-blur-xs sm:pt-[10vh]">
          <Dialog.Content
            aria-describedby={undefined}
            className="mx-auto max-w-xl animate-rise overflow-hidden rounded-2xl border bg-surface text-sm shadow-float"
          >
            <Dialog.Title className="sr-only">{t('label')}</Dialog.Title>
            <LookupField onChoose={goTo} />
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
