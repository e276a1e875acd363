import type { Feature } from '../../../infra/feature';
import { routes } from './routes';
import { nightlyJob, reconcileJob } from './runs';

export const reconciliation: Feature = { routes, jobs: [reconcileJob, nightlyJob] };
