import { noParams, operation, type Operation } from '../api/operation';
import { PLATFORM } from '../context';
import { mailParams } from './rows';

const MOST_KEPT = 200;

/** Where the marketplace's email ends up when it has no mail server. */
export const OUTBOX_CONTROLS: readonly Operation[] = [
  operation('post', '/mail', mailParams, ({ sandbox: { store, clock } }, mail) => {
    store.mails.put({ ...mail, owner: PLATFORM, created: clock.now() });
    for (const old of [...store.mails.walk('owner', PLATFORM, 'older')].slice(MOST_KEPT)) {
      store.mails.remove(old);
    }
    return { id: mail.id };
  }),

  operation('get', '/mail', noParams, ({ sandbox: { store } }) => ({
    data: [...store.mails.walk('owner', PLATFORM, 'older')],
  })),
];
