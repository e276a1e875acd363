'use client';

import type { NewWebhookEndpoint, WebhookEndpointWithSecret } from '@markethall/shared';
import { MAX_WEBHOOK_ENDPOINTS } from '@markethall/shared/constants';
import { ChevronRight, Plus, Webhook } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ReferenceLink } from '@/components/staff/api-keys/reference-link';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { EmptyState } from '@/components/ui/states';
import { createOnce } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { EndpointBadge } from './endpoint-badge';
import { EndpointDialog } from './endpoint-dialog';
import { SigningSecret } from './signing-secret';

export function WebhooksPage(): ReactNode {
  const t = useTranslations('webhooks');
  const { area, route } = useStaff();
  const mayChange = useHasRole('owner');
  const endpoints = useApi(
    ...route('GET /admin/webhook-endpoints', { query: { limit: MAX_WEBHOOK_ENDPOINTS } }),
  );
  const [added, setAdded] = useState<WebhookEndpointWithSecret>();

  async function add(body: NewWebhookEndpoint): Promise<void> {
    setAdded(await createOnce(...route('POST /admin/webhook-endpoints', { body })));
    await endpoints.mutate();
  }

  const addButton = (
    <Button>
      <Plus /> {t('form.add')}
    </Button>
  );

  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title={t('title')} description={t(`description.${area}`)}>
        <ReferenceLink />
        {mayChange && <EndpointDialog trigger={addButton} save={add} />}
      </PageHeader>
      {added && <SigningSecret secret={added.secret} />}
      <Card>
        <Async of={endpoints}>
          {({ data }) =>
            data.length === 0 ? (
              <EmptyState
                icon={Webhook}
                title={t('empty.title')}
                text={t(mayChange ? 'empty.text' : 'empty.forOwners')}
              />
            ) : (
              <ul aria-label={t('endpoints')} className="divide-y">
                {data.map((endpoint) => (
                  <li
                    key={endpoint.id}
                    className="relative flex items-center gap-3 px-4 py-3.5 text-sm sm:px-6"
                  >
                    <div className="min-w-0 flex-1">
                      <Link
                        href={`/${area}/webhooks/${endpoint.id}`}
                        className="stretched font-medium"
                      >
                        {endpoint.url}
                      </Link>
                      <p className="mt-0.5 truncate text-[13px] text-muted">
                        {endpoint.events.join(', ')}
                      </p>
                    </div>
                    <EndpointBadge endpoint={endpoint} />
                    <ChevronRight className="size-4 text-muted" />
                  </li>
                ))}
              </ul>
            )
          }
        </Async>
      </Card>
    </div>
  );
}
