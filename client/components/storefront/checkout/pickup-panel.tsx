import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import type { CheckoutState } from './use-checkout';

export function PickupPanel({ draft, update }: CheckoutState): ReactNode {
  const t = useTranslations('checkout.pickup');
  return (
    <Panel title={t('title')} description={t('description')}>
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <TextField
          name="pickupContact.name"
          label={t('name')}
          autoComplete="name"
          optional
          value={draft.pickupName}
          onChange={({ target }) => update({ pickupName: target.value })}
        />
        <TextField
          name="pickupContact.phone"
          label={t('phone')}
          type="tel"
          autoComplete="tel"
          optional
          value={draft.pickupPhone}
          onChange={({ target }) => update({ pickupPhone: target.value })}
        />
      </div>
    </Panel>
  );
}
