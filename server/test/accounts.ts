import { jest } from '@jest/globals';
import { PASSWORD } from './instance';
import { signUpQuickly } from './quick-sign-up';
import { unique } from './shop';
import { totpCode } from './totp';

export const NEW_PASSWORD = 'quite another passphrase';
export const SEND_CODE = '/email-otp/send-verification-otp';

export const newEmail = () => `${unique('sam')}@example.com`;
export const newcomer = (more = {}) => ({
  name: 'Sam',
  email: newEmail(),
  password: PASSWORD,
  ...more,
});
export const userOf = async (caller) => (await caller.get('/me')).user;
export const outcome = ({ status, body }) => [status, body.code];

/** What people do with their accounts, on a marketplace that has an outbox. */
export function accountSteps(market) {
  async function member({ verified = true } = {}) {
    const person = await signUpQuickly(
      market,
      Object.assign(market.guest(), { email: newEmail() }),
    );
    const [{ id }] = await market.sql(
      `update users set email_verified = ${verified} where email = '${person.email}' returning id`,
    );
    return Object.assign(person, { id });
  }

  const lastMail = async (email) => (await market.mailTo(email)).at(-1);
  const mailedToken = async (email) => /token=([\w.-]+)/.exec((await lastMail(email)).text)[1];
  const mailedCode = async (email) => /^\s*(\d{6})\s*$/m.exec((await lastMail(email)).text)[1];
  const verify = (caller, token) => caller.agent.get(`/api/auth/verify-email?token=${token}`);
  const age = ({ id }) =>
    market.sql(
      `update sessions set created_at = now() - interval '16 min' where user_id = '${id}'`,
    );

  async function signInByCode(email, caller = market.guest()) {
    await caller.auth(SEND_CODE, { email }).expect(200);
    return caller.auth('/sign-in/email-otp', { email, otp: await mailedCode(email) });
  }

  async function resetPassword(email, caller = market.guest()) {
    await caller.auth('/request-password-reset', { email }).expect(200);
    const body = { token: await mailedToken(email), newPassword: NEW_PASSWORD };
    await caller.auth('/reset-password', body).expect(200);
    return body;
  }

  async function turnOnTotp(person) {
    const { body } = await person.auth('/two-factor/enable', { password: PASSWORD }).expect(200);
    const key = new URL(body.totpURI).searchParams.get('secret');
    await person.auth('/two-factor/verify-totp', { code: totpCode(key) }).expect(200);
    return { ...body, key };
  }

  async function addPasskey({ id }) {
    const [passkey] = await market.sql(`
      insert into passkeys (id, user_id, credential_id, public_key, counter, device_type, backed_up)
      values ('${unique('passkey_')}', '${id}', '${unique('key')}', '', 0, 'singleDevice', false)
      returning id`);
    return passkey;
  }

  /** The users for whom `user.email_verified` is published while `work` runs. */
  async function verifiedBy(work) {
    const spy = jest.spyOn(market.deps.jobs, 'subscribersOf');
    await work();
    const events = spy.mock.calls.map(([event]) => event);
    spy.mockRestore();
    const verified = events.filter(({ type }) => type === 'user.email_verified');
    return [...new Set(verified.map(({ data }) => data.userId))];
  }

  return {
    member,
    lastMail,
    mailedToken,
    mailedCode,
    verify,
    age,
    signInByCode,
    resetPassword,
    turnOnTotp,
    addPasskey,
    verifiedBy,
  };
}
