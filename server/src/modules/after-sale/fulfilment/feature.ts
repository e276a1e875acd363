import type { Feature } from '../../../infra/feature';
import { assumeDeliveryJob } from './assume-delivery';
import { routes } from './routes';

export const fulfilment: Feature = { routes, jobs: [assumeDeliveryJob] };
