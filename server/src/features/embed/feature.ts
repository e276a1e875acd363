import type { Feature } from '../../infra/feature';

export const embed: Feature = {};
