import type { WebhookDelivery, WebhookEndpoint } from '@markethall/shared';
import { Inbox } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StatusFilter } from '@/components/staff/dashboard/status-filter';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { ActionButton } from '@/components/ui/action-button';
import { Panel } from '@/components/ui/card';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import type { BadgeProps } from '@/components/ui/tone';
import { useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { usePolling } from '@/lib/api/use-polling';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { DeliveryRow } from './delivery-row';

const WHILE_PENDING_MS = 5000;

export function DeliveryLog({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks.log');
  const { route } = useStaff();
  const filters = useUrlFilters('status');
  const badges: Record<WebhookDelivery['status'], BadgeProps> = {
    succeeded: { label: t('succeeded'), tone: 'good' },
    pending: { label: t('pending'), tone: 'warn' },
    failed: { label: t('failed'), tone: 'bad' },
  };
  const params = { endpointId: endpoint.id };
  const query = { status: oneOf(badges, filters.get('status')) };
  const list = usePagedList(
    ...route('GET /admin/webhook-endpoints/:endpointId/deliveries', { params, query }),
  );
  const onSaved = useSaved(list.page);
  const shown = list.page.data?.data ?? [];
  usePolling(list.page, shown.some(({ status }) => status === 'pending') ? WHILE_PENDING_MS : 0);

  async function resendFailed(): Promise<void> {
    const name = 'POST /admin/webhook-endpoints/:endpointId/resend-failed';
    await onSaved(t('queued', await callApi(...route(name, { params }))));
  }

  const hasFailed = shown.some(
    ({ status, type }) => status === 'failed' && type !== 'webhook.test',
  );
  const action = hasFailed && endpoint.isEnabled && (
    <ActionButton variant="secondary" size="sm" action={resendFailed}>
      {t('resendFailed')}
    </ActionButton>
  );

  return (
    <Panel title={t('title')} description={t('description')} action={action} flush>
      <StatusFilter filters={filters} statuses={badges} />
      <Paged list={list} empty={<EmptyState icon={Inbox} tone="neutral" title={t('empty')} />}>
        {(deliveries) => (
          <ul aria-label={t('title')} className="divide-y">
            {deliveries.map((delivery) => (
              <DeliveryRow
                key={delivery.id}
                endpointId={endpoint.id}
                delivery={delivery}
                badge={badges[delivery.status]}
              />
            ))}
          </ul>
        )}
      </Paged>
    </Panel>
  );
}
