import type { PaymentMethod } from '@markethall/shared';
import { chargeProblem, priceProblem, sum } from '@markethall/shared/money';
import type { Deps } from '../../../infra/deps';
import { readerFormat, say, sayAmountProblem } from '../../../infra/words';
import { canTransferTo, type MarketplaceRow } from '../../core';
import type { Priced } from '../../orders';
import type { ShopBasket } from './baskets';
import type { ReportObstacle } from './obstacles';

export type DraftSellerOrder = Priced<ShopBasket>;

export interface DraftPayment {
  method: PaymentMethod;
  /** Set for a direct charge. */
  stripeAccountId: string | null;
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

/** Several shops share one platform charge where possible. Otherwise each is paid separately. */
export function planPayments(
  settings: MarketplaceRow,
  sellerOrders: DraftSellerOrder[],
  method: PaymentMethod,
): DraftPayment[] {
  const takeTransfers = sellerOrders.every(({ basket }) => canTransferTo(settings, basket.seller));
  if (method === 'stripe' && takeTransfers && sellerOrders.length > 1)
    return [{ method, stripeAccountId: null, sellerOrders }];
  return sellerOrders.map((sellerOrder) => ({
    method,
    stripeAccountId: method === 'stripe' ? sellerOrder.basket.seller.stripeAccountId : null,
    sellerOrders: [sellerOrder],
  }));
}

export function totalOf(sellerOrders: DraftSellerOrder[]): number {
  return sum(sellerOrders.map(({ amounts }) => amounts.total));
}

export function checkLimits(
  { currency }: Deps,
  payments: DraftPayment[],
  report: ReportObstacle,
): void {
  for (const { method, sellerOrders } of payments) {
    const total = totalOf(sellerOrders);
    const problem =
      total > 0 && (method === 'stripe' ? chargeProblem : priceProblem)(total, currency);
    const seller = payments.length > 1 ? sellerOrders[0]?.basket.seller : undefined;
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
