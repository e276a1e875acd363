import type { QuotedPart } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { taxLines } from './tax-lines';

interface PartChargesProps {
  part: Pick<QuotedPart, 'discount' | 'shipping' | 'tax' | 'taxIncluded' | 'taxRate'>;
  currency: string;
}

/** In one line, what comes between a shop's prices and its total. */
export function PartCharges({ part, currency }: PartChargesProps): ReactNode {
  const money = (amount: number): string => formatMoney(amount, currency);
  const { added, included } = taxLines([part]);
  const charges = [
    part.discount > 0 && `Coupon\u00a0−${money(part.discount)}`,
    part.shipping > 0 && `Shipping\u00a0${money(part.shipping)}`,
    ...added.map(({ amount }) => `Tax\u00a0${money(amount)}`),
    ...included.map(({ amount }) => `Includes ${money(amount)}\u00a0tax`),
  ].filter(Boolean);
  return charges.length > 0 && <p className="text-[13px] text-muted">{charges.join(' · ')}</p>;
}
