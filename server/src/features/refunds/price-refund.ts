import type { ItemCount, NewRefund, Refundable } from '@markethall/shared';
import {
  currencyRules,
  formatMoney,
  priceProblem,
  proportion,
  sum,
} from '@markethall/shared/money';
import { AppError, invalidField, invalidFields } from '../../infra/errors';
import type { OrderItemRow, SellerOrderRow } from '../orders/tables';
import type { Takeback } from '../orders/take-back';
import { inProportion, leftOf, withinLeft } from '../settlement/takeback-rules';
import type { RefundRow } from './tables';

/** A seller order with all that its refunds are worked out from. */
export interface RefundBasis {
  part: SellerOrderRow;
  items: OrderItemRow[];
  /** Failed ones too. */
  refunds: RefundRow[];
}

export type PricedRefund = Takeback & Pick<RefundRow, 'lines' | 'shipping'>;

export function refundableOf(basis: RefundBasis): Refundable {
  const { part, items, refunds } = basis;
  const standing = refunds.filter(({ status }) => status !== 'failed');
  const refunded = standing.flatMap(({ lines }) => lines);
  const lines = items.map(({ id, quantity }) => ({
    itemId: id,
    quantity:
      quantity - sum(refunded.filter(({ itemId }) => itemId === id).map((line) => line.quantity)),
  }));

  const { amount } = leftOf(part);
  // A free order has no amount to use up, but its goods can still come back.
  if (!part.paidAt || (amount === 0 && part.total > 0))
    return { amount: 0, shipping: 0, lines: [] };
  const shipping = part.total - sum(items.map((item) => paidFor(item, part)));
  return {
    amount,
    shipping: standing.some((refund) => refund.shipping > 0) ? 0 : shipping,
    lines: lines.filter(({ quantity }) => quantity > 0),
  };
}

export function priceRefund(
  basis: RefundBasis,
  request: NewRefund,
  currency: string,
): PricedRefund {
  const { amount, lines = [], shipping } = request;
  const { step } = currencyRules(currency);
  const refundable = refundableOf(basis);
  if (!basis.part.paidAt)
    throw new AppError(
      'step_not_possible',
      'This order has not been paid, so there is nothing to refund.',
    );
  if (!amount === !(lines.length > 0 || shipping))
    throw invalidField('amount', 'Refund either an amount, or items and shipping.');
  if (!amount) return priceLines(basis, refundable, lines, Boolean(shipping), step);

  if (amount > refundable.amount) {
    throw tooLarge(
      'amount',
      `Only ${formatMoney(refundable.amount, currency)} of this order is left to refund.`,
    );
  }
  const problem = priceProblem(amount, currency);
  if (problem) throw invalidField('amount', problem);
  if (request.restock)
    throw invalidField('restock', 'To restock, refund the items rather than an amount.');
  return { ...inProportion(basis.part, amount, step), lines: [], shipping: 0 };
}

/** Throws unless that many of each are still there to refund. */
export function checkLines(refundable: ItemCount[], lines: ItemCount[]): void {
  for (const [index, { itemId, quantity }] of lines.entries()) {
    const left = refundable.find((line) => line.itemId === itemId)?.quantity ?? 0;
    if (quantity > left) {
      throw tooLarge(
        `lines.${index}.quantity`,
        left > 0
          ? `Only ${left} of this can still be refunded.`
          : 'None of this is left to refund.',
      );
    }
  }
}

function priceLines(
  { part, items }: RefundBasis,
  refundable: Refundable,
  lines: ItemCount[],
  withShipping: boolean,
  step: number,
): PricedRefund {
  checkLines(refundable.lines, lines);
  if (withShipping && refundable.shipping === 0)
    throw tooLarge('shipping', 'No shipping is left to refund.');

  /** The part of an item's figure that falls on the units now refunded. Unit by unit, it adds up. */
  const ofLines = (figure: (item: OrderItemRow) => number): number =>
    sum(
      items.map((item) => {
        const count = (list: ItemCount[]): number =>
          list.find(({ itemId }) => itemId === item.id)?.quantity ?? 0;
        const before = item.quantity - count(refundable.lines);
        const upTo = (units: number): number =>
          proportion(figure(item), units, item.quantity, step);
        return upTo(before + count(lines)) - upTo(before);
      }),
    );

  const shipping = withShipping ? refundable.shipping : 0;
  const discount = ofLines((item) => item.discount);
  const takeback = withinLeft(part, {
    amount: ofLines((item) => paidFor(item, part)) + shipping,
    commission: ofLines((item) => item.commission),
    platformFunded: discount && proportion(part.platformFunded, discount, part.discount, step),
  });
  return { ...takeback, lines, shipping: Math.min(shipping, takeback.amount) };
}

function paidFor(
  { unitPrice, quantity, discount, tax }: OrderItemRow,
  { taxIncluded }: SellerOrderRow,
): number {
  return unitPrice * quantity - discount + (taxIncluded > 0 ? 0 : tax);
}

function tooLarge(path: string, message: string): AppError {
  return invalidFields([{ path, message }], 'refund_too_large');
}
