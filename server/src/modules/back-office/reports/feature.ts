import type { Feature } from '../../../infra/feature';
import { insightRoutes } from './insight-routes';
import { routes } from './routes';

export const reports: Feature = { routes: { ...routes, ...insightRoutes } };
