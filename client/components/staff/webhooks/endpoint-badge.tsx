import type { WebhookEndpoint } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';

export function EndpointBadge({ endpoint }: { endpoint: WebhookEndpoint }): ReactNode {
  const t = useTranslations('webhooks.states');
  if (!endpoint.isEnabled) return <Badge tone="neutral" label={t('off')} />;
  if (endpoint.failingSince) return <Badge tone="bad" label={t('failing')} />;
  return <Badge tone="good" label={t('on')} />;
}
