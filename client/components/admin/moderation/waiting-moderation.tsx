import { Flag, PackageSearch, Store } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { WaitingCard } from '@/components/staff/dashboard/waiting-card';
import { withQuery } from '@/lib/urls';
import { QUEUES, useWaiting } from './use-waiting';

const ICONS = { reports: Flag, products: PackageSearch, shops: Store };

export function WaitingModeration(): ReactNode {
  const t = useTranslations('moderation.waiting');
  const waiting = useWaiting();
  return QUEUES.map((queue) => (
    <WaitingCard
      key={queue}
      page={waiting[queue]}
      icon={ICONS[queue]}
      href={withQuery('/admin/moderation', { queue })}
      title={(count) => t(`${queue}.title`, { count })}
      advice={t(`${queue}.advice`)}
    />
  ));
}
