import type { Feature } from '../../infra/feature';

export const accounts: Feature = {};
