import type { Feature } from '../../../infra/feature';
import { routes } from './routes';

export const reports: Feature = { routes };
