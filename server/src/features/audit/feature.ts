import type { Feature } from '../../infra/feature';

export const audit: Feature = {};
