import type { Feature } from '../../../infra/feature';
import { claimGuestOrdersJob } from './claim-guest-orders';
import { personalData } from './personal-data';
import { routes } from './routes';

export const orders: Feature = { routes, jobs: [claimGuestOrdersJob], personalData };
