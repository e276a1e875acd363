import type { Feature } from '../../infra/feature';
import { pruneMailsJob, sendMailJob } from './send-mail';

export const mail: Feature = { jobs: [sendMailJob, pruneMailsJob] };
