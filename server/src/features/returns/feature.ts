import type { Feature } from '../../infra/feature';
import { personalData, removeReturnPictureJob } from './personal-data';
import { routes } from './routes';

export const returns: Feature = { routes, jobs: [removeReturnPictureJob], personalData };
