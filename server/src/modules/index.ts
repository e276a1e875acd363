import type { Feature } from '../infra/feature';
import { afterSaleFeatures } from './after-sale';
import { backOfficeFeatures, privacyFor } from './back-office';
import { buyingFeatures } from './buying';
import { catalogueFeatures } from './catalogue';
import { coreFeatures } from './core';
import { engagementFeatures } from './engagement';
import { moneyFeatures } from './money';
import { ordersFeatures } from './orders';
import { peopleFeatures } from './people';

const ALL_BUT_PRIVACY: Feature[] = [
  ...coreFeatures,
  ...peopleFeatures,
  ...catalogueFeatures,
  ...ordersFeatures,
  ...moneyFeatures,
  ...buyingFeatures,
  ...afterSaleFeatures,
  ...engagementFeatures,
  ...backOfficeFeatures,
];

/** Every feature, in the order of the modules. Privacy exports and erases what the others store. */
export const FEATURES: Feature[] = [...ALL_BUT_PRIVACY, privacyFor(ALL_BUT_PRIVACY)];
