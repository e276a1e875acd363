import type { PaymentMethod } from '@markethall/shared';
import { DAYS_TO_PAY } from '@markethall/shared/constants';
import { CreditCard, HandCoins, Landmark, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { RadioRow } from './radio-row';
import type { CheckoutState } from './use-checkout';

const METHODS = {
  stripe: { icon: CreditCard, key: 'online' },
  on_pickup: { icon: HandCoins, key: 'onPickup' },
  bank_transfer: { icon: Landmark, key: 'bankTransfer' },
} as const satisfies Record<PaymentMethod, { icon: LucideIcon; key: string }>;

export function PaymentPanel({ draft, quote, update }: CheckoutState): ReactNode {
  const t = useTranslations('checkout.payment');
  return (
    <Panel title={t('title')}>
      <div role="radiogroup" aria-label={t('way')} className="space-y-2">
        {quote.paymentMethods.map((paymentMethod) => (
          <RadioRow
            key={paymentMethod}
            name="payment"
            icon={METHODS[paymentMethod].icon}
            label={t(`${METHODS[paymentMethod].key}.label`)}
            details={t(`${METHODS[paymentMethod].key}.details`, { days: DAYS_TO_PAY })}
            checked={paymentMethod === draft.paymentMethod}
            onChange={() => update({ paymentMethod })}
          />
        ))}
      </div>
    </Panel>
  );
}
