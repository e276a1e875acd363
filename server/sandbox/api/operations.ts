import { accountLinkOperations } from '../accounts/links';
import { accountOperations } from '../accounts/operations';
import { billingOperations } from '../billing/operations';
import { portalOperations } from '../billing/portal';
import { priceOperations } from '../catalogue/prices';
import { productOperations } from '../catalogue/products';
import { checkoutOperations } from '../checkout/operations';
import { moneyOperations } from '../money/operations';
import { transferOperations } from '../money/transfers';
import { paymentOperations } from '../payments/operations';
import type { Operation } from './operation';

/** The part of Stripe's API that the sandbox speaks. */
export const STRIPE_OPERATIONS: readonly Operation[] = [
  ...accountOperations,
  ...accountLinkOperations,
  ...productOperations,
  ...priceOperations,
  ...checkoutOperations,
  ...paymentOperations,
  ...billingOperations,
  ...portalOperations,
  ...moneyOperations,
  ...transferOperations,
];
