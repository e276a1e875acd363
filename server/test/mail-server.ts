import { afterAll, beforeAll } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';

const refusal = (responseCode, message) => Object.assign(new Error(message), { responseCode });

/** A real SMTP server on loopback. `settings.smtpUrl` is filled in before the tests run. */
export function useMailServer() {
  const state = {
    settings: { smtpUrl: '', from: 'hello@market.example.com' },
    received: [],
    isBusy: false,
  };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(refusal(535, 'Wrong password')),
    onRcptTo({ address }, _session, done) {
      if (state.isBusy) return done(refusal(451, `Try ${address} later`));
      done(address.startsWith('gone') ? refusal(550, `No mailbox ${address}`) : null);
    },
    onData: (stream, _session, done) =>
      void simpleParser(stream).then((mail) => done(void state.received.push(mail))),
  });

  beforeAll(async () => {
    const listener = server.listen(0, '127.0.0.1');
    await once(listener, 'listening');
    state.settings.smtpUrl = `smtp://market:p%40ss@127.0.0.1:${listener.address().port}`;
  });
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return state;
}
