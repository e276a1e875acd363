import type { Feature } from '../../../../infra/feature';
import { pruneInvitationsJob } from './invitations';
import { personalData } from './personal-data';
import { routes } from './routes';

export const teams: Feature = { routes, jobs: [pruneInvitationsJob], personalData };
