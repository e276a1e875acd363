import type { WebhookDelivery } from '@markethall/shared';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { CodeBlock } from '@/components/ui/code-block';
import { LocalTime } from '@/components/ui/local-time';
import { Skeleton } from '@/components/ui/states';
import type { BadgeProps } from '@/components/ui/tone';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { useAttemptLabel, useDeliveryToast } from './use-attempt-label';

interface DeliveryProps {
  endpointId: string;
  delivery: WebhookDelivery;
}

export function DeliveryRow({ badge, ...props }: DeliveryProps & { badge: BadgeProps }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { type, createdAt } = props.delivery;
  return (
    <li>
      <details
        className="group text-sm"
        onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      >
        <summary className="flex list-none items-center gap-3 px-4 py-3 -outline-offset-2 sm:px-6 [&::-webkit-details-marker]:hidden">
          <ChevronRight className="size-4 text-muted transition group-open:rotate-90" />
          <span className="min-w-0 flex-1">
            <span className="block font-medium">{type}</span>
            <span className="text-[13px] text-muted">
              <LocalTime value={createdAt} withTime />
            </span>
          </span>
          <Badge {...badge} />
        </summary>
        {isOpen && <DeliveryDetails {...props} />}
      </details>
    </li>
  );
}

function DeliveryDetails({ endpointId, delivery }: DeliveryProps): ReactNode {
  const t = useTranslations('webhooks.log');
  const { route } = useStaff();
  const [describe, showResult] = [useAttemptLabel(), useDeliveryToast()];
  const { id, attempts, nextAttemptAt } = delivery;
  const params = { endpointId, deliveryId: id };
  const whole = useApi(
    ...route('GET /admin/webhook-endpoints/:endpointId/deliveries/:deliveryId', { params }),
  );

  async function resend(): Promise<void> {
    const name = 'POST /admin/webhook-endpoints/:endpointId/deliveries/:deliveryId/resend';
    await showResult(await callApi(...route(name, { params })));
  }

  return (
    <div className="space-y-3 px-4 pb-4 sm:px-6">
      <ol aria-label={t('attempts')} className="space-y-2 text-[13px]">
        {attempts.map((attempt) => (
          <li key={attempt.at}>
            <p className={attempt.problem ? 'text-bad' : 'text-good'}>{describe(attempt)}</p>
            <p className="text-muted">
              <LocalTime value={attempt.at} withTime /> ·{' '}
              {t('took', { milliseconds: attempt.milliseconds })}
            </p>
            {attempt.answer && <p className="line-clamp-3 font-mono text-xs">{attempt.answer}</p>}
          </li>
        ))}
      </ol>
      {nextAttemptAt && (
        <p className="text-[13px]">
          {t.rich('next', { time: () => <LocalTime value={nextAttemptAt} withTime /> })}
        </p>
      )}
      <Async of={whole} loading={<Skeleton className="h-24" />}>
        {({ body }) => (
          <CodeBlock label={t('body')}>{JSON.stringify(JSON.parse(body), null, 2)}</CodeBlock>
        )}
      </Async>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <span className="font-mono text-xs text-muted">{id}</span>
        <ActionButton variant="secondary" size="sm" action={resend}>
          {t('resend')}
        </ActionButton>
      </div>
    </div>
  );
}
