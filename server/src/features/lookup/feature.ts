import type { Feature } from '../../infra/feature';

export const lookup: Feature = {};
