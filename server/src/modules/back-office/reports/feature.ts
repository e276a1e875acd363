import type { Feature } from '../../../infra/feature';
import { periodRoutes } from './period-routes';
import { routes } from './routes';

export const reports: Feature = { routes: { ...routes, ...periodRoutes } };
