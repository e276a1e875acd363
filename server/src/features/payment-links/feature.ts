import type { Feature } from '../../infra/feature';

export const paymentLinks: Feature = {};
