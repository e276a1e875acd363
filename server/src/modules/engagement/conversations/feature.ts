import type { Feature } from '../../../infra/feature';
import { removeFilesJob } from './files';
import { personalData } from './personal-data';
import { routes } from './routes';
import { unreadEmailJob } from './unread-email';

export const conversations: Feature = {
  routes,
  jobs: [unreadEmailJob, removeFilesJob],
  personalData,
};
