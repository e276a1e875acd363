import type { Feature } from '../../../infra/feature';
import { personalData } from './personal-data';
import { pruneSignInsJob } from './prune';
import { resealTotpSecrets } from './reseal';
import { routes } from './routes';

export const accounts: Feature = {
  routes,
  jobs: [pruneSignInsJob],
  personalData,
  reseal: resealTotpSecrets,
};
