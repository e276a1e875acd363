import { useTranslations } from 'next-intl';
import Script from 'next/script';
import { createElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { CodeBlock } from '@/components/ui/code-block';
import type { EmbedEvents } from '@/embed/protocol';

const SHOWN_EVENTS: (keyof EmbedEvents)[] = ['ready', 'change', 'complete', 'cancel', 'error'];
const KEPT_LINES = 6;

/**
 * Renders the real embed script and element, and logs the events that a seller's site would
 * receive.
 */
export function EmbedPreview({ attributes }: { attributes: Record<string, string> }): ReactNode {
  const t = useTranslations('embed.setup');
  const holder = useRef<HTMLDivElement>(null);
  const [lines, setLines] = useState<string[]>([]);

  useEffect(() => {
    const listening = new AbortController();
    function note(event: Event): void {
      const line = `${event.type} ${JSON.stringify((event as CustomEvent<object>).detail)}`;
      setLines((before) => [...before, line].slice(-KEPT_LINES));
    }
    for (const type of SHOWN_EVENTS)
      holder.current?.addEventListener(`markethall:${type}`, note, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <>
      <Script src="/embed.js" />
      <div ref={holder} className="min-h-24 rounded-xl border border-dashed border-line-strong p-2">
        {createElement('markethall-buy', { ...attributes, theme: 'auto', title: t('preview') })}
      </div>
      <h3 className="text-sm font-medium">{t('events')}</h3>
      <CodeBlock label={t('events')}>{lines.join('\n') || '…'}</CodeBlock>
    </>
  );
}
