import type { Marketplace } from '@markethall/shared';
import { FlaskConical } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

const LINK = 'font-medium whitespace-nowrap underline underline-offset-2 outline-current';

export function SandboxBanner({ sandboxUrl, demoSignIns }: Marketplace): ReactNode {
  const t = useTranslations('site.sandbox');
  const hasDemo = demoSignIns.length > 0;
  if (!sandboxUrl && !hasDemo) return null;

  return (
    <aside
      aria-label={t('label')}
      className="bg-shade px-4 py-2 text-center text-xs text-[#e9e3d9] dark:bg-sunken"
    >
      <FlaskConical className="mr-1.5 inline size-3.5 align-[-2px]" />
      {sandboxUrl && `${t('simulated')} `}
      {hasDemo && `${t('demo')} `}
      {sandboxUrl && (
        <span className="inline-flex gap-3">
          <a href={sandboxUrl} className={LINK}>
            {t('open')}
          </a>
          <a href={`${sandboxUrl}/outbox`} className={LINK}>
            {t('outbox')}
          </a>
        </span>
      )}
    </aside>
  );
}
