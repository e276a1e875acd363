import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { useSite } from '@/components/ui/site/site-context';
import { Skeleton } from '@/components/ui/states';
import type { BadgeProps } from '@/components/ui/tone';
import { useApi } from '@/lib/api/use-api';

const REFRESH_MS = 15_000;
const LOADING = <Skeleton className="h-40 rounded-2xl!" />;

const OUTCOMES = {
  answered: 'answered',
  key_refused: 'keyRefused',
  failed: 'failed',
  no_answer: 'noAnswer',
} as const;

export function Connections(): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-3 sm:gap-4 md:grid-cols-3">
      <StripeConnection />
      <Webhooks />
      <Mail />
    </div>
  );
}

function StripeConnection(): ReactNode {
  const t = useTranslations('system.stripe');
  const { sandboxUrl } = useSite().marketplace;
  // Stripe rate-limits reads, so check only on page load and on request.
  const check = useApi('GET /admin/status/stripe', {}, { revalidateOnFocus: false });
  return (
    <Async of={check} loading={LOADING}>
      {({ outcome, milliseconds, failure }) => (
        <Connection
          title={t(sandboxUrl ? 'sandbox' : 'title')}
          label={t(`${OUTCOMES[outcome]}.label`)}
          tone={outcome === 'answered' ? 'good' : 'bad'}
        >
          <p aria-live="polite">
            {t(`${OUTCOMES[outcome]}.text`, { milliseconds, failure: failure ?? '' })}
          </p>
          <ActionButton variant="secondary" size="sm" action={() => check.mutate()}>
            {t('checkAgain')}
          </ActionButton>
        </Connection>
      )}
    </Async>
  );
}

function Webhooks(): ReactNode {
  const t = useTranslations('system.webhooks');
  const status = useApi('GET /admin/status', {}, { refreshInterval: REFRESH_MS });
  return (
    <Async of={status} loading={LOADING}>
      {({ lastWebhookAt }) =>
        lastWebhookAt ? (
          <Connection title={t('title')} label={t('received')} tone="good">
            <p className="font-medium text-ink">
              <LocalTime value={lastWebhookAt} withTime />
            </p>
            <p>{t('receivedText')}</p>
          </Connection>
        ) : (
          <Connection title={t('title')} label={t('none')} tone="warn">
            <p>{t('noneText')}</p>
          </Connection>
        )
      }
    </Async>
  );
}

function Mail(): ReactNode {
  const t = useTranslations('system.mail');
  const state = useSite().marketplace.sendsMail ? 'on' : 'off';
  return (
    <Connection
      title={t('title')}
      label={t(`${state}.label`)}
      tone={state === 'on' ? 'good' : 'warn'}
    >
      <p>{t(`${state}.text`)}</p>
    </Connection>
  );
}

function Connection({
  title,
  children,
  ...badge
}: BadgeProps & { title: string; children: ReactNode }): ReactNode {
  return (
    <Card role="group" aria-label={title} className="space-y-3 p-4 xl:p-5">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="font-semibold tracking-tight">{title}</h2>
        <Badge {...badge} />
      </div>
      <div className="space-y-3 text-sm text-muted">{children}</div>
    </Card>
  );
}
