import type { Feature } from '../../infra/feature';

export const addresses: Feature = {};
