import type { Feature } from '../../infra/feature';

export const reviews: Feature = {};
