'use client';

import { Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { lazy, type ReactNode, Suspense, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { useSite } from '@/components/ui/site/site-context';
import { useHydrated } from '@/lib/use-hydrated';

const ChatPanel = lazy(async () => ({ default: (await import('./chat-panel')).ChatPanel }));

export function AssistantButton(): ReactNode {
  const t = useTranslations('assistant');
  const { hasAssistant } = useSite().marketplace;
  const [state, setState] = useState<'unused' | 'open' | 'closed'>('unused');
  const button = useRef<HTMLButtonElement>(null);
  if (!useHydrated() || !hasAssistant) return null;

  function close(): void {
    setState('closed');
    button.current?.focus();
  }

  return (
    <aside aria-label={t('title')}>
      <Button
        ref={button}
        aria-expanded={state === 'open'}
        className="fixed right-4 bottom-4 z-30 rounded-full! shadow-float"
        onClick={() => setState('open')}
      >
        <Sparkles /> {t('open')}
      </Button>
      {/* The panel stays mounted once opened, so closing it keeps the chat. */}
      <Suspense>
        {state !== 'unused' && <ChatPanel isOpen={state === 'open'} onClose={close} />}
      </Suspense>
    </aside>
  );
}
