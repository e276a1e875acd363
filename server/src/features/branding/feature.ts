import type { Feature } from '../../infra/feature';

export const branding: Feature = {};
