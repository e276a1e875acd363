import type { Feature } from '../../../infra/feature';
import { sumDaysJob } from './sum-days';

export const ledger: Feature = { jobs: [sumDaysJob] };
