import type { Feature } from '../../../infra/feature';
import { personalData } from './personal-data';
import { routes } from './routes';

export const favourites: Feature = { routes, personalData };
