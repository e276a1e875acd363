import type { Feature } from '../../../infra/feature';
import { removeFilesJob } from './files';
import { personalData } from './personal-data';
import { routes } from './routes';
import { unreadMailJob } from './unread-mail';

export const conversations: Feature = {
  routes,
  jobs: [unreadMailJob, removeFilesJob],
  personalData,
};
