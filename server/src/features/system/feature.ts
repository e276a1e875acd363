import type { Feature } from '../../infra/feature';

export const system: Feature = {};
