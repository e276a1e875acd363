'use client';

import type { SecretRotation, WebhookEndpoint, WebhookEndpointChange } from '@markethall/shared';
import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { DetailColumns } from '@/components/staff/dashboard/detail-columns';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { ActionSwitch } from '@/components/staff/fields/action-switch';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { Notice } from '@/components/ui/notice';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { EditButton, RemoveButton } from '@/components/ui/row-buttons';
import { callApi, createOnce } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { useReload } from '@/lib/api/use-reload';
import { useNavigateIfStillHere } from '@/lib/use-navigate-if-still-here';
import { DeliveryLog } from './delivery-log';
import { EndpointBadge } from './endpoint-badge';
import { EndpointDialog } from './endpoint-dialog';
import { RotateDialog, SigningSecret } from './signing-secret';
import { useDeliveryToast } from './use-attempt-label';

export function EndpointPage(): ReactNode {
  const t = useTranslations('webhooks');
  const { area, route } = useStaff();
  const params = { endpointId: useParams<{ id: string }>().id };
  const endpoint = useApi(...route('GET /admin/webhook-endpoints/:endpointId', { params }));
  return (
    <>
      <BackLink href={`/${area}/webhooks`}>{t('title')}</BackLink>
      <Async of={endpoint}>{(loaded) => <Endpoint endpoint={loaded} />}</Async>
    </>
  );
}

function Endpoint({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks.endpoint');
  const { area, route } = useStaff();
  const [reload, showResult, navigate] = [
    useReload(),
    useDeliveryToast(),
    useNavigateIfStillHere(),
  ];
  const mayChange = useHasRole('owner');
  const [secret, setSecret] = useState<string>();
  const { id, url, events, isEnabled, previousSecretExpiresAt: overlapEnd } = endpoint;
  const { host } = new URL(url);
  const params = { endpointId: id };

  async function change(body: WebhookEndpointChange): Promise<void> {
    await callApi(...route('PATCH /admin/webhook-endpoints/:endpointId', { params, body }));
    await reload();
  }

  async function rotate(body: SecretRotation): Promise<void> {
    const name = 'POST /admin/webhook-endpoints/:endpointId/secret';
    setSecret((await createOnce(...route(name, { params, body }))).secret);
    await reload();
  }

  async function remove(): Promise<void> {
    await callApi(...route('DELETE /admin/webhook-endpoints/:endpointId', { params }));
    navigate(`/${area}/webhooks`);
  }

  const sendTest = (): Promise<void> =>
    callApi(...route('POST /admin/webhook-endpoints/:endpointId/test', { params })).then(
      showResult,
    );

  const buttons = mayChange && (
    <div className="-mr-2 flex">
      <EndpointDialog initial={endpoint} trigger={<EditButton what={host} />} save={change} />
      <RemoveButton what={host} consequence={t('removeText')} action={remove} />
    </div>
  );
  const settings = (
    <Panel title={t('title')} action={buttons}>
      {mayChange && (
        <div className="flex items-center justify-between gap-3 text-sm">
          {t('sendEvents')}
          <ActionSwitch
            label={t('sendEvents')}
            isOn={isEnabled}
            action={(isOn) => change({ isEnabled: isOn })}
          />
        </div>
      )}
      <Facts
        facts={{
          [t('url')]: url,
          [t('events')]: events.join(', '),
          [t('oldSecretUntil')]: overlapEnd && <LocalTime value={overlapEnd} withTime />,
        }}
      />
      {mayChange && <RotateDialog rotate={rotate} />}
    </Panel>
  );

  return (
    <div className="space-y-6">
      <PageHeader title={host} badge={<EndpointBadge endpoint={endpoint} />}>
        <ActionButton variant="secondary" action={sendTest}>
          <Send /> {t('test')}
        </ActionButton>
      </PageHeader>
      {secret && <SigningSecret secret={secret} />}
      {!isEnabled && <Notice tone="warn">{t('isOff')}</Notice>}
      <DetailColumns aside={settings}>
        <DeliveryLog endpoint={endpoint} />
      </DetailColumns>
    </div>
  );
}
