import type { Seller, SellerChange } from '@markethall/shared';
import { DAYS_TO_PAY } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { Choice } from '@/components/dashboard/choices';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { TextAreaField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';

interface DirectPaymentsProps {
  seller: Seller;
  save: (change: SellerChange) => Promise<void>;
}

export function DirectPaymentsPanel({ seller, save }: DirectPaymentsProps): ReactNode {
  const { allowsPayOnPickup, allowsBankTransfer } = useSite().marketplace;
  if (!allowsPayOnPickup && !allowsBankTransfer) return null;

  // What is not on screen stays as it is, for the day that it is allowed again.
  const submit = (read: ReadField): Promise<void> =>
    save({
      takesPayOnPickup: allowsPayOnPickup ? read('takesPayOnPickup') !== '' : undefined,
      bankDetails: allowsBankTransfer ? read('bankDetails') : undefined,
    });

  return (
    <Panel
      title="Paying outside Stripe"
      description={`You take the money and mark the order paid. Unpaid, it lapses after ${DAYS_TO_PAY} days.`}
    >
      <Form onSubmit={submit} className="space-y-5">
        {allowsPayOnPickup && (
          <Choice
            type="checkbox"
            name="takesPayOnPickup"
            label="Let buyers pay on pickup"
            hint="It is offered to those who choose one of your pickup places, under Shipping."
            defaultChecked={seller.takesPayOnPickup}
          />
        )}
        {allowsBankTransfer && (
          <TextAreaField
            name="bankDetails"
            label="Bank details"
            rows={3}
            placeholder="Account holder, bank and account number"
            hint="Shown to buyers who pay by bank transfer. Leave it empty to take none."
            defaultValue={seller.bankDetails}
            optional
          />
        )}
        <Notice tone="info">
          The commission on such an order becomes a debt, which is kept back from your next sales
          through Stripe.
        </Notice>
        <FormError />
        <SubmitButton>Save ways to pay</SubmitButton>
      </Form>
    </Panel>
  );
}
