import type { ItemCount, TeamOrder } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { PackageOpen } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Callout } from '@/components/staff/dashboard/callout';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { ActionButton } from '@/components/ui/action-button';
import { useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';

interface RestockProps {
  order: TeamOrder;
  lines: ItemCount[];
  reload: () => Promise<unknown>;
}

/** Offers to restock the unshipped units of an order whose money has all gone back. */
export function Restock({ order, lines, reload }: RestockProps): ReactNode {
  const t = useTranslations('sellerOrders.restock');
  const { route } = useStaff();
  const onSaved = useSaved({ mutate: () => reload() });
  const count = sum(lines.map(({ quantity }) => quantity));
  if (count === 0) return null;

  async function restock(): Promise<void> {
    const params = { sellerOrderId: order.id };
    await callApi(...route('POST /admin/orders/:sellerOrderId/restock', { params }));
    await onSaved(t('done', { count }));
  }

  return (
    <Callout
      icon={PackageOpen}
      tone="neutral"
      title={t('title', { count })}
      text={t('text', { count })}
    >
      <ActionButton variant="secondary" action={restock}>
        {t('label')}
      </ActionButton>
    </Callout>
  );
}
