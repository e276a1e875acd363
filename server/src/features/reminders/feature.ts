import type { remindersApi } from '@markethall/shared';
import { eq, or } from 'drizzle-orm';
import type { Feature } from '../../infra/feature';
import type { HandlersOf } from '../../infra/http/handler';
import { END_ON_PURCHASE_JOBS } from './end-on-purchase';
import { readFigures } from './figures';
import { chooseReminders, hasOptedOut } from './opt-out';
import { restoreCart } from './restore-cart';
import { remindJob, sweepCartsJob } from './send-reminders';
import { abandonedCarts } from './tables';

const routes: HandlersOf<typeof remindersApi> = {
  'POST /cart/restore': async (deps, { body, findUser, guestKey }) =>
    restoreCart(deps, body.token, (await findUser())?.id ?? guestKey.ensure()),

  'POST /cart-reminders/unsubscribe': (deps, { query }) =>
    chooseReminders(deps, query.token, false),

  'POST /cart-reminders/resubscribe': (deps, { query }) => chooseReminders(deps, query.token, true),

  'GET /admin/abandoned-carts': readFigures,
};

export const reminders: Feature = {
  routes,
  jobs: [sweepCartsJob, remindJob, ...END_ON_PURCHASE_JOBS],
  personalData: {
    export: async ({ db }, { email }) => ({ getsCartReminders: !(await hasOptedOut(db, email)) }),
    async erase(_deps, tx, { id, email }) {
      await tx
        .delete(abandonedCarts)
        .where(or(eq(abandonedCarts.cartId, id), eq(abandonedCarts.email, email)));
    },
  },
};
