import { noParams, operation, type Operation } from '../api/operation';
import { PLATFORM } from '../context';
import { mailParams } from './rows';

const MAX_EMAILS = 200;

/** The outbox receives the marketplace's emails when no mail server is configured. */
export const OUTBOX_CONTROLS: readonly Operation[] = [
  operation('post', '/mail', mailParams, ({ sandbox: { store, clock } }, mail) => {
    store.mails.put({ ...mail, owner: PLATFORM, created: clock.now() });
    for (const old of [...store.mails.walk('owner', PLATFORM, 'older')].slice(MAX_EMAILS)) {
      store.mails.remove(old);
    }
    return { id: mail.id };
  }),

  operation('get', '/mail', noParams, ({ sandbox: { store } }) => ({
    data: [...store.mails.walk('owner', PLATFORM, 'older')],
  })),
];
