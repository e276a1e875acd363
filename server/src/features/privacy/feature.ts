import type { Feature } from '../../infra/feature';

export const privacy: Feature = {};
