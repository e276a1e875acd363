import { DEFAULT_HANDLING_DAYS, type PaymentFlow, type PaymentMethod } from '@markethall/shared';
import { chargeProblem, priceProblem, sum } from '@markethall/shared/money';
import type { Deps } from '../../../infra/deps';
import { readerFormat, say, sayAmountProblem } from '../../../infra/words';
import { canTransferTo, holdsFundsOf, type MarketplaceRow } from '../../core';
import type { Priced, SellerOrderRow } from '../../orders';
import type { ShopBasket } from './baskets';
import type { ReportObstacle } from './obstacles';

export type DraftSellerOrder = Priced<ShopBasket>;

export interface DraftPayment {
  method: PaymentMethod;
  flow: PaymentFlow;
  /** Whether the sellers' shares are held until delivery. */
  isHeld: boolean;
  sellerOrders: DraftSellerOrder[];
}

/** A payment method is offered only if the marketplace and every shop in the order allow it. */
export function findPaymentMethods(
  settings: MarketplaceRow,
  baskets: ShopBasket[],
): PaymentMethod[] {
  const methods: PaymentMethod[] = ['stripe'];
  if (
    settings.allowsPayOnPickup &&
    baskets.every(({ seller, delivery }) => seller.takesPayOnPickup && delivery?.kind === 'pickup')
  ) {
    methods.push('on_pickup');
  }
  if (settings.allowsBankTransfer && baskets.every(({ seller }) => seller.bankDetails))
    methods.push('bank_transfer');
  return methods;
}

/**
 * Chooses each payment's flow. Shops share one platform charge if their funds are held, or if there
 * are several and transfers reach them all. Any other shop is paid by itself.
 */
export function planPayments(
  settings: MarketplaceRow,
  sellerOrders: DraftSellerOrder[],
  { method, isRecurring }: { method: PaymentMethod; isRecurring: boolean },
): DraftPayment[] {
  const oneByOne = (flow: PaymentFlow, own: DraftSellerOrder[]): DraftPayment[] =>
    own.map((sellerOrder) => ({ method, flow, isHeld: false, sellerOrders: [sellerOrder] }));
  if (method === 'on_pickup' || method === 'bank_transfer')
    return oneByOne('offline', sellerOrders);
  if (isRecurring) return oneByOne('direct', sellerOrders);

  const held = sellerOrders.filter(({ basket }) => holdsFundsOf(settings, basket.seller));
  if (held.length > 0) {
    const others = sellerOrders.filter((sellerOrder) => !held.includes(sellerOrder));
    return [
      { method, flow: 'platform', isHeld: true, sellerOrders: held },
      ...oneByOne('direct', others),
    ];
  }
  const takeTransfers = sellerOrders.every(({ basket }) => canTransferTo(settings, basket.seller));
  return takeTransfers && sellerOrders.length > 1
    ? [{ method, flow: 'platform', isHeld: false, sellerOrders }]
    : oneByOne('direct', sellerOrders);
}

/** What the buyer is promised for a seller order. If no money changes hands, none is held. */
export function promisesOf(
  { basket, amounts }: DraftSellerOrder,
  payments: DraftPayment[],
): Pick<SellerOrderRow, 'isProtected' | 'handlingDays'> {
  const isProtected =
    amounts.total + amounts.sellerShare > 0 &&
    payments.some(
      ({ isHeld, sellerOrders }) => isHeld && sellerOrders.some((one) => one.basket === basket),
    );
  const handlingDays = basket.seller.handlingDays ?? (isProtected ? DEFAULT_HANDLING_DAYS : null);
  return { isProtected, handlingDays: basket.delivery && handlingDays };
}

export function totalOf(sellerOrders: DraftSellerOrder[]): number {
  return sum(sellerOrders.map(({ amounts }) => amounts.total));
}

/** A coupon that leaves a shop with less than its share needs a transfer, which must be possible. */
export function checkCouponFunding(
  settings: MarketplaceRow,
  payments: DraftPayment[],
  report: ReportObstacle,
): void {
  if (settings.connectMode !== 'platform') return;
  for (const { basket, amounts } of payments.flatMap(({ sellerOrders }) => sellerOrders)) {
    if (amounts.sellerShare <= amounts.total || canTransferTo(settings, basket.seller)) continue;
    const message = say('sellers.couponCannotBeFunded', { shop: basket.seller.name });
    report('invalid_coupon', 'couponCode', message, basket.sellerId);
  }
}

export function checkLimits(
  { currency }: Deps,
  payments: DraftPayment[],
  report: ReportObstacle,
): void {
  for (const { flow, sellerOrders } of payments) {
    const total = totalOf(sellerOrders);
    const problem =
      total > 0 && (flow === 'offline' ? priceProblem : chargeProblem)(total, currency);
    const isPaidApart = payments.length > 1 && sellerOrders.length === 1;
    const seller = isPaidApart ? sellerOrders[0]?.basket.seller : undefined;
    if (!problem) continue;
    const values = {
      amount: readerFormat().money(total, currency),
      problem: sayAmountProblem(problem, currency),
    };
    const message = seller
      ? say('checkout.shopTotalOutOfRange', { ...values, shop: seller.name })
      : say('checkout.totalOutOfRange', values);
    report('amount_out_of_range', 'items', message, seller?.id);
  }
}
