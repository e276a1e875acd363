import type { Feature } from '../../../infra/feature';
import { routes } from './routes';

export const storefront: Feature = { routes };
