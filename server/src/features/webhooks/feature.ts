import type { Feature } from '../../infra/feature';

export const webhooks: Feature = {};
