import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { WithCode } from './with-code';

const STEPS = ['account', 'settings', 'webhooks', 'try'] as const;

/** How to get from the sandbox to a test key, or from a test key to a live one. */
export function NextStep({ mode }: { mode: 'sandbox' | 'test' }): ReactNode {
  const t = useTranslations(`goLive.next.${mode}`);
  return (
    <Panel title={t('title')} description={t('description')} flush>
      <ol className="divide-y">
        {STEPS.map((step, index) => (
          <li key={step} className="flex gap-3 px-4 py-4 text-sm sm:gap-4 sm:px-6">
            <span className="grid size-6 shrink-0 place-items-center rounded-full border border-line-strong text-xs font-semibold text-muted">
              {index + 1}
            </span>
            <p className="min-w-0 leading-6">
              <WithCode>{t(step)}</WithCode>
            </p>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
