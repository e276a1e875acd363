// Fulfilment, returns, buyer protection and downloads.
import type { Feature } from '../../infra/feature';
import { downloads } from './downloads/feature';
import { fulfilment } from './fulfilment/feature';
import { protection } from './protection/feature';
import { returns } from './returns/feature';

export const afterSaleFeatures: Feature[] = [fulfilment, returns, protection, downloads];

// For emails.
export { findHold, getHold } from './protection/queries';
export { readHoldsSummary, sumHolds } from './protection/totals';
export { getReturn } from './returns/queries';
