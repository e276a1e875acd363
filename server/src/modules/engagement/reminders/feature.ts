import type { remindersApi } from '@markethall/shared';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { END_ON_PURCHASE_JOBS } from './end-on-purchase';
import { readFigures } from './figures';
import { setReminderPreference } from './opt-out';
import { personalData } from './personal-data';
import { restoreCart } from './restore-cart';
import { remindJob, sweepCartsJob } from './send-reminders';

const routes: HandlersOf<typeof remindersApi> = {
  'POST /cart/restore': async (deps, { body, findUser, guestKey }) =>
    restoreCart(deps, body.token, (await findUser())?.id ?? guestKey.ensure()),

  'POST /cart-reminders/unsubscribe': (deps, { query }) =>
    setReminderPreference(deps, query.token, false),

  'POST /cart-reminders/resubscribe': (deps, { query }) =>
    setReminderPreference(deps, query.token, true),

  'GET /admin/abandoned-carts': readFigures,
};

export const reminders: Feature = {
  routes,
  jobs: [sweepCartsJob, remindJob, ...END_ON_PURCHASE_JOBS],
  personalData,
};
