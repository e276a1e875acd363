import type { Feature } from '../../../infra/feature';
import { personalData } from './personal-data';
import { pruneGuestCartsJob } from './prune-carts';
import { routes } from './routes';

export const cart: Feature = { routes, jobs: [pruneGuestCartsJob], personalData };
