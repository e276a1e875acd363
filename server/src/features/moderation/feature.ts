import type { Feature } from '../../infra/feature';

export const moderation: Feature = {};
