import type { Feature } from '../../infra/feature';

export const reminders: Feature = {};
