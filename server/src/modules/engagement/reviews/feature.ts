import type { Feature } from '../../../infra/feature';
import { dropCancelledJob } from './drop-cancelled';
import { personalData } from './personal-data';
import { routes } from './routes';

export const reviews: Feature = { routes, jobs: [dropCancelledJob], personalData };
