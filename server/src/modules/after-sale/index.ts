// Fulfilment, returns and downloads.
import type { Feature } from '../../infra/feature';
import { downloads } from './downloads/feature';
import { fulfilment } from './fulfilment/feature';
import { returns } from './returns/feature';

export const afterSaleFeatures: Feature[] = [fulfilment, returns, downloads];
