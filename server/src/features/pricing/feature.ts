import type { Feature } from '../../infra/feature';
import { couponRoutes, rateRoutes } from './routes';

export const pricing: Feature = { routes: { ...rateRoutes, ...couponRoutes } };
