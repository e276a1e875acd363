import type { Feature } from '../../infra/feature';

export const capabilities: Feature = {};
