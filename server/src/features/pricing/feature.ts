import type { Feature } from '../../infra/feature';
import { personalData } from './personal-data';
import { couponRoutes, rateRoutes } from './routes';

export const pricing: Feature = { routes: { ...rateRoutes, ...couponRoutes }, personalData };
