import type { Feature } from '../../../infra/feature';
import { personalData } from '../favourites/personal-data';
import { routes } from './routes';

export const storefront: Feature = { routes, personalData };
