// The owner's tools: moderation, categories, reports, reconciliation, audit, system status and privacy.
import type { Feature } from '../../infra/feature';
import { audit } from './audit/feature';
import { categories } from './categories/feature';
import { moderation } from './moderation/feature';
import { reconciliation } from './reconciliation/feature';
import { reports } from './reports/feature';
import { system } from './system/feature';

export const backOfficeFeatures: Feature[] = [
  moderation,
  categories,
  reports,
  reconciliation,
  audit,
  system,
];

export { privacyFor } from './privacy/feature';
export { getRun, startRun } from './reconciliation/runs';
