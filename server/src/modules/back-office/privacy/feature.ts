import { invalidField } from '../../../infra/errors';
import type { Feature } from '../../../infra/feature';
import { say } from '../../../infra/words';
import { deleteAccount, eraseAgainJob } from './delete-account';
import { exportData } from './export-data';

/** `others` are all the other features, in registration order. */
export function privacyFor(others: Feature[]): Feature {
  return {
    routes: {
      'GET /me/data': (deps, { user }) => exportData(deps, others, user),

      'POST /me/deletion': async (deps, { user, body }) => {
        if (body.email !== user.email) throw invalidField('email', say('privacy.otherAddress'));
        await deleteAccount(deps, others, user);
        return { deletedAt: deps.now().toISOString() };
      },
    },
    jobs: [eraseAgainJob(others)],
  };
}
