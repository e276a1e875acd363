import type { Feature } from '../../infra/feature';
import { routes } from './routes';

export const discovery: Feature = { routes };
