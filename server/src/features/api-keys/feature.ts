import type { Feature } from '../../infra/feature';

export const apiKeys: Feature = {};
