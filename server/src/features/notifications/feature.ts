import type { Feature } from '../../infra/feature';

export const notifications: Feature = {};
