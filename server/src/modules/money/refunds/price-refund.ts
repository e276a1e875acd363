import type { ItemCount, NewRefund, Refundable } from '@markethall/shared';
import { currencyRules, priceProblem, proportion, sum } from '@markethall/shared/money';
import { AppError, invalidField, invalidFields } from '../../../infra/errors';
import { readerFormat, say, sayAmountProblem } from '../../../infra/words';
import type { Clawback, OrderItemRow, SellerOrderRow } from '../../orders';
import { clampToRemaining, inProportion, remainingOf } from '../transfers/clawback-rules';
import type { RefundRow } from './tables';

/** Everything needed to calculate a seller order's refunds. */
export interface RefundBasis {
  sellerOrder: SellerOrderRow;
  items: OrderItemRow[];
  /** Includes failed refunds. */
  refunds: RefundRow[];
}

export type PricedRefund = Clawback & Pick<RefundRow, 'lines' | 'shipping'>;

export function refundableOf(basis: RefundBasis): Refundable {
  const { sellerOrder, items, refunds } = basis;
  const active = refunds.filter(({ status }) => status !== 'failed');
  const refunded = active.flatMap(({ lines }) => lines);
  const lines = items.map(({ id, quantity }) => ({
    itemId: id,
    quantity: quantity - quantityOf(refunded, id),
  }));

  const { amount, platformFunded } = remainingOf(sellerOrder);
  // Items that cost the buyer nothing can still be returned when no amount is left to refund.
  const isUsedUp = amount === 0 && sellerOrder.total > 0 && platformFunded === 0;
  if (!sellerOrder.paidAt || isUsedUp) return { amount: 0, shipping: 0, lines: [] };
  const shipping = sellerOrder.total - sum(items.map((item) => paidFor(item, sellerOrder)));
  return {
    amount,
    shipping: active.some((refund) => refund.shipping > 0) ? 0 : shipping,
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
  if (!basis.sellerOrder.paidAt)
    throw new AppError('step_not_possible', say('refunds.nothingPaid'));
  if (!amount === !(lines.length > 0 || shipping))
    throw invalidField('amount', say('refunds.amountOrItems'));
  if (!amount) return priceLines(basis, refundable, lines, Boolean(shipping), step);

  if (amount > refundable.amount) {
    throw tooLarge(
      'amount',
      say('refunds.amountLeft', { amount: readerFormat().money(refundable.amount, currency) }),
    );
  }
  const problem = priceProblem(amount, currency);
  if (problem) throw invalidField('amount', sayAmountProblem(problem, currency));
  if (request.restock) throw invalidField('restock', say('refunds.restockNeedsItems'));
  return { ...inProportion(basis.sellerOrder, amount, step), lines: [], shipping: 0 };
}

export function quantityOf(lines: ItemCount[], itemId: string): number {
  return sum(lines.filter((line) => line.itemId === itemId).map(({ quantity }) => quantity));
}

/** Throws if any line asks for more units than are left to refund. */
export function checkRefundableLines(refundable: ItemCount[], lines: ItemCount[]): void {
  for (const [index, { itemId, quantity }] of lines.entries()) {
    const left = quantityOf(refundable, itemId);
    if (quantity > left) {
      throw tooLarge(
        `lines.${index}.quantity`,
        left > 0 ? say('refunds.quantityLeft', { left }) : say('refunds.noneLeft'),
      );
    }
  }
}

function priceLines(
  { sellerOrder, items }: RefundBasis,
  refundable: Refundable,
  lines: ItemCount[],
  withShipping: boolean,
  step: number,
): PricedRefund {
  checkRefundableLines(refundable.lines, lines);
  if (withShipping && refundable.shipping === 0)
    throw tooLarge('shipping', say('refunds.noShippingLeft'));

  /**
   * The refunded units' share of an item's amount. Rounding is cumulative so that the shares add
   * up: 100 over three units is refunded as 33, 34 and 33.
   */
  const ofLines = (figure: (item: OrderItemRow) => number): number =>
    sum(
      items.map((item) => {
        const before = item.quantity - quantityOf(refundable.lines, item.id);
        const upTo = (units: number): number =>
          proportion(figure(item), units, item.quantity, step);
        return upTo(before + quantityOf(lines, item.id)) - upTo(before);
      }),
    );

  const shipping = withShipping ? refundable.shipping : 0;
  const discount = ofLines((item) => item.discount);
  const amount = ofLines((item) => paidFor(item, sellerOrder)) + shipping;
  const platformFunded =
    discount && proportion(sellerOrder.platformFunded, discount, sellerOrder.discount, step);

  // The final refund also reverses all remaining commission and coupon funding, unless the buyer is
  // keeping items that cost them nothing.
  const staying = items.filter(
    ({ id }) => quantityOf(refundable.lines, id) > quantityOf(lines, id),
  );
  const isLast =
    amount >= refundable.amount && staying.every((item) => paidFor(item, sellerOrder) > 0);
  const clawback = isLast
    ? remainingOf(sellerOrder)
    : clampToRemaining(sellerOrder, {
        amount,
        platformFunded,
        commission: ofLines((item) => item.commission),
      });
  return { ...clawback, lines, shipping: Math.min(shipping, clawback.amount) };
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
