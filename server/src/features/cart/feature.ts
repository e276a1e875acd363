import type { Feature } from '../../infra/feature';
import { pruneGuestCartsJob } from './prune-carts';
import { personalData } from './personal-data';
import { routes } from './routes';

export const cart: Feature = { routes, jobs: [pruneGuestCartsJob], personalData };
