import { describe, expect, test } from '@jest/globals';
import {
  accountSteps,
  newcomer,
  newEmail,
  outcome,
  SEND_CODE,
  userOf,
} from '../../../../test/accounts';
import { PASSWORD } from '../../../../test/instance';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { ensureOwner } from './ensure-owner';
import { personalData } from './personal-data';

const market = useMarket({ withOutbox: true, shopsNeedVerifiedEmail: true });
const { member, lastMail, turnOnTotp, addPasskey } = accountSteps(market);

test('a person signs up, out and in again, in any letter case', async () => {
  const person = await market.person('ada@example.com');
  expect(await person.get('/me')).toMatchObject({
    user: { email: 'ada@example.com' },
    roles: ['buyer'],
  });
  await person.auth('/sign-out').expect(200);
  expect(await person.get('/me')).toEqual({ user: null, roles: [], shops: [] });

  await person
    .auth('/sign-in/email', { email: 'ada@example.com', password: 'not the password' })
    .expect(401);
  await market.signIn('ADA@example.com', person);
  expect((await userOf(person)).email).toBe('ada@example.com');
});

test('only a verified address opens a shop, which makes its user a seller', async () => {
  const shop = { name: unique('Shop '), country: 'US' };
  const refused = await (await member({ verified: false })).send('POST', '/sellers', shop);
  expect(outcome(refused)).toEqual([409, 'step_not_possible']);

  const person = await member();
  await person.post('/sellers', shop);
  expect((await person.get('/me')).roles).toEqual(['buyer', 'seller']);
  expect((await market.owner.get('/me')).roles).toEqual(['buyer', 'owner']);
});

test('no one makes themselves the owner', async () => {
  const person = market.guest();
  await person.auth('/sign-up/email', newcomer({ isOwner: true })).expect(200);
  await person.auth('/update-user', { name: ' Boss ', isOwner: true }).expect(200);
  expect((await userOf(person)).name).toBe('Boss');
  expect(await market.sql('select email from users where is_owner')).toEqual([
    { email: market.owner.email },
  ]);
});

test('OWNER_EMAIL does not promote whoever signed up with it', async () => {
  const { email } = await member();
  await expect(ensureOwner(market.deps, { email, password: PASSWORD })).rejects.toThrow(
    'already signed up',
  );
});

test.each([
  [{ password: 'too short' }, 'PASSWORD_TOO_SHORT', 'password'],
  [{ email: 'a\0b@example.com' }, 'INVALID_EMAIL', 'email'],
  [{ name: '  ' }, 'INVALID_NAME', 'name'],
  [{ name: 'a\0b' }, 'INVALID_NAME', 'name'],
  [{ name: 'x'.repeat(101) }, 'INVALID_NAME', 'name'],
])('sign-up refuses %j', async (fault, code, field) => {
  const { body } = await market.guest().auth('/sign-up/email', newcomer(fault)).expect(400);
  expect(body).toMatchObject({ code, field });
});

test("another site cannot use a visitor's cookie", async () => {
  const person = await member();
  await person
    .auth('/update-user', { name: 'Changed' })
    .set('origin', 'https://elsewhere.example')
    .expect(403);
  expect((await userOf(person)).name).toBe('Pat Person');
});

test('a session token is only ever in a cookie that scripts cannot read', async () => {
  const person = await member();
  const signIn = await person.auth('/sign-in/email', newcomer({ email: person.email }));
  const [{ token }] = await market.sql(`select token from sessions where user_id = '${person.id}'`);
  expect(signIn.headers['set-cookie'].find((each) => each.includes(token))).toMatch(/HttpOnly/);
  expect(signIn.text + JSON.stringify(await person.all('/me/sessions'))).not.toContain(token);
  for (const path of ['/get-session', '/list-sessions']) {
    await person.agent.get(`/api/auth${path}`).expect(404);
  }
  for (const path of ['/change-email', '/email-otp/reset-password', '/delete-user']) {
    await person.auth(path).expect(404);
  }
});

test("refusals, mail and the stored locale follow the reader's language", async () => {
  const [person, details] = [market.guest(), newcomer()];
  const inSpanish = (path, body) => person.auth(path, body).set('accept-language', 'es-MX');
  const locale = async () =>
    (await market.sql(`select locale from users where email = '${details.email}'`))[0].locale;

  await inSpanish('/sign-up/email', details).expect(200);
  expect((await lastMail(details.email)).subject).toBe('Verifica tu correo electrónico');
  expect((await inSpanish('/sign-up/email', details)).body.message).toMatch(
    /^Ya existe una cuenta/,
  );
  expect(await locale()).toBe('es-MX');
  await market.signIn(details.email, person);
  expect(await locale()).toBe('en-US');
  await person.call('PUT', '/me/locale', undefined, { 'accept-language': 'es' });
  expect(await locale()).toBe('es');
});

test('erasing a person leaves nothing of them, and frees their address', async () => {
  const { deps } = market;
  const person = await member();
  const { id, email } = person;
  await turnOnTotp(person);
  await addPasskey(person);
  await person.auth(SEND_CODE, { email });
  await person.auth('/request-password-reset', { email });
  const exported = await personalData.export(deps, person);
  expect(exported).toMatchObject({ profile: { email }, signInMethods: { hasTotp: true } });
  expect(JSON.stringify(exported)).not.toMatch(/"(token|secret|password)"/);

  // An address that someone else has taken must not stand in the way.
  await market.person(`${id}@deleted.invalid`);
  await deps.db.transaction((tx) => personalData.erase(deps, tx, person));

  for (const table of ['credentials', 'sessions', 'passkeys', 'totp_secrets', 'verifications']) {
    const left = await market.sql(`select * from ${table} t where t::text ~ '${id}|${email}'`);
    expect(left).toEqual([]);
  }
  expect(await market.sql(`select name, deleted_at from users where id = '${id}'`)).toEqual([
    { name: '', deleted_at: expect.anything() },
  ]);
  expect((await userOf(await market.person(email))).id).not.toBe(id);
});

describe('with rate limits', () => {
  const market = useMarket({ rateLimits: true, withOutbox: true });

  test('guessing passwords is stopped, whatever address the caller claims', async () => {
    const statuses = [];
    for (let attempt = 1; attempt <= 11; attempt += 1) {
      const claimed = {
        'x-forwarded-for': `203.0.113.${attempt}`,
        'x-markethall-address': `203.0.113.${attempt}`,
      };
      statuses.push((await market.guest().auth('/sign-in/email', newcomer()).set(claimed)).status);
    }
    expect([statuses[0], statuses.at(-1)]).toEqual([401, 429]);
  });

  test('mail is limited by caller, and by recipient whether or not they have an account', async () => {
    const ask = async (email) => outcome(await market.guest().auth(SEND_CODE, { email }));
    for (const email of [market.owner.email, newEmail()]) {
      await Promise.all(Array.from({ length: 5 }, () => ask(email)));
      expect(await ask(newEmail())).toEqual([429, 'TOO_MANY_REQUESTS']);
      await market.sql('delete from sign_in_limits');
      expect(await ask(email)).toEqual([429, 'TOO_MANY_MAILS']);
      await market.sql('delete from sign_in_limits');
    }
    expect(await market.mailTo(market.owner.email)).toHaveLength(5);

    await market.sql(`update mail_limits set ends_at = now() - interval '1 second'`);
    expect(await ask(market.owner.email)).toEqual([200, undefined]);
  });
});
