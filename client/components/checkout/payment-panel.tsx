import type { PaymentMethod } from '@markethall/shared';
import { DAYS_TO_PAY } from '@markethall/shared/constants';
import { CreditCard, HandCoins, Landmark, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { Choice } from './choice';
import type { CheckoutState } from './use-checkout';

const METHODS: Record<PaymentMethod, { icon: LucideIcon; label: string; details: string }> = {
  stripe: { icon: CreditCard, label: 'Pay online', details: 'Now, on Stripe’s secure page.' },
  on_pickup: {
    icon: HandCoins,
    label: 'Pay on pickup',
    details: `At the shop, within ${DAYS_TO_PAY} days.`,
  },
  bank_transfer: {
    icon: Landmark,
    label: 'Bank transfer',
    details: `Within ${DAYS_TO_PAY} days. The bank details are on the next page.`,
  },
};

export function PaymentPanel({ draft, quote, update }: CheckoutState): ReactNode {
  return (
    <Panel title="Payment">
      <div role="radiogroup" aria-label="Way of paying" className="space-y-2">
        {quote.paymentMethods.map((paymentMethod) => (
          <Choice
            key={paymentMethod}
            name="payment"
            {...METHODS[paymentMethod]}
            checked={paymentMethod === draft.paymentMethod}
            onChange={() => update({ paymentMethod })}
          />
        ))}
      </div>
    </Panel>
  );
}
