import type { Feature } from '../../infra/feature';

export const conversations: Feature = {};
