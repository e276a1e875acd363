import type { Feature } from '../../infra/feature';

export const teams: Feature = {};
