import type { Feature } from '../../infra/feature';

export const assistant: Feature = {};
