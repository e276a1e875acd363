import type { Feature } from '../../../infra/feature';
import { personalData } from './personal-data';
import { pruneMailsJob, sendMailJob } from './send-mail';

export const mail: Feature = { jobs: [sendMailJob, pruneMailsJob], personalData };
