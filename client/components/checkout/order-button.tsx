import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { SubmitButton } from '@/components/ui/form';
import type { CheckoutState } from './use-checkout';

export function OrderButton(props: CheckoutState & { disabled: boolean }): ReactNode {
  const { draft, quote, isPricing, disabled } = props;
  const goesToStripe = draft.paymentMethod === 'stripe' && quote.paymentCount > 0;
  return (
    <>
      <SubmitButton
        size="lg"
        className="w-full"
        disabled={disabled}
        {...(isPricing && { 'aria-disabled': true })}
      >
        {goesToStripe ? 'Continue to payment' : 'Place order'}
      </SubmitButton>
      <p className="text-center text-[13px] text-balance text-muted">
        {goesToStripe && <Lock className="mr-1.5 inline size-3.5 align-[-2px]" />}
        {whatFollows(props)}
      </p>
    </>
  );
}

function whatFollows({ draft: { paymentMethod }, quote }: CheckoutState): string {
  const { paymentCount, sellerOrders } = quote;
  const whom = paymentCount > 1 ? 'each shop' : 'the shop';
  if (paymentCount === 0) return 'There is nothing to pay.';
  if (paymentMethod === 'on_pickup') return `You pay ${whom} when you pick your order up.`;
  if (paymentMethod === 'bank_transfer') return `You pay ${whom} by bank transfer.`;
  if (paymentCount > 1) return `Each shop is paid in turn, so you make ${paymentCount} payments.`;
  return sellerOrders.length > 1
    ? 'You pay once for all shops, on the next page.'
    : 'You pay on the next page. Nothing is charged yet.';
}
