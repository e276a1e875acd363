import { expect, test } from '@jest/globals';
import { accountSteps, NEW_PASSWORD, newcomer, outcome, userOf } from '../../../../test/accounts';
import { PASSWORD } from '../../../../test/instance';
import { useMarket } from '../../../../test/market';
import { totpCode } from '../../../../test/totp';
import { DAY } from '../../../infra/time';
import { reinstateUser, suspendUser } from './suspend-user';

const market = useMarket({ withOutbox: true });
const { member, age, signInByCode, addPasskey } = accountSteps(market);

test('an old sign-in cannot change how the account is signed in to', async () => {
  const person = await member();
  await age(person);
  const answers = [await person.agent.get('/api/auth/passkey/generate-register-options')];
  for (const path of [
    '/change-password',
    '/email-otp/request-email-change',
    '/email-otp/change-email',
    '/passkey/verify-registration',
    '/passkey/delete-passkey',
    '/two-factor/enable',
    '/two-factor/verify-totp',
    '/two-factor/generate-backup-codes',
    '/two-factor/disable',
  ]) {
    answers.push(await person.auth(path));
  }
  expect(answers.map(outcome)).toEqual(answers.map(() => [403, 'fresh_sign_in_needed']));
});

test('nor can it by claiming to await a code, however its cookie is spelt', async () => {
  const person = await member();
  const signedIn = await person.auth('/sign-in/email', {
    email: person.email,
    password: PASSWORD,
  });
  const [name, token] = signedIn.headers['set-cookie'][0].split(';')[0].split('=');
  const { body } = await person.auth('/two-factor/enable', { password: PASSWORD }).expect(200);
  const code = totpCode(new URL(body.totpURI).searchParams.get('secret'));
  await age(person);

  const answer = await market
    .guest()
    .auth('/two-factor/verify-totp', { code })
    .set('cookie', `${name.replace('session_token', 'two_factor')}=x; ${name} =${token}`);
  expect(outcome(answer)).toEqual([401, 'INVALID_TWO_FACTOR_COOKIE']);
  expect((await person.get('/me/sign-in-methods')).hasTotp).toBe(false);
});

test('using one does not prolong it', async () => {
  const person = await member();
  const isTheirs = `user_id = '${person.id}'`;
  const before = await market.sql(
    `update sessions set expires_at = now() + interval '1 day' where ${isTheirs} returning expires_at`,
  );
  expect((await userOf(person)).id).toBe(person.id);
  expect(await market.sql(`select expires_at from sessions where ${isTheirs}`)).toEqual(before);
});

test.each([
  ['a buyer', false, '13 days 23 hours', '14 days'],
  ['an owner', true, '11 hours 55 minutes', '12 hours'],
])('that of %s ends when it lies idle', async (_, isOwner, within, past) => {
  const person = await member();
  const isTheirs = `user_id = '${person.id}'`;
  const wait = (time) =>
    market.sql(
      `update sessions set updated_at = updated_at - interval '${time}' where ${isTheirs}`,
    );
  await market.sql(`update users set is_owner = ${isOwner} where id = '${person.id}'`);

  for (let visit = 0; visit < 2; visit += 1) {
    await wait(within);
    expect((await userOf(person)).id).toBe(person.id);
  }
  await wait(past);
  expect(await userOf(person)).toBeNull();
  await person.auth('/update-user', { name: 'Still here' }).expect(401);
  expect(await (await market.signIn(person.email)).all('/me/sessions')).toHaveLength(1);
  await market.sql(`update users set is_owner = false where id = '${person.id}'`);
});

test('a passkey is removed by its user alone', async () => {
  const person = await member();
  const passkey = await addPasskey(person);
  await (await member()).auth('/passkey/delete-passkey', passkey).expect(401);
  await person.auth('/passkey/delete-passkey', passkey).expect(200);
  expect((await person.get('/me/sign-in-methods')).passkeys).toEqual([]);
});

test('are listed, and ended one by one or all together', async () => {
  const [person, phone] = [await member(), market.guest()];
  phone.agent.set('user-agent', 'Mozilla/5.0 (Linux; Android 15) Chrome/140.0 Safari/537.36');
  const laptop = await market.signIn(person.email);
  await market.signIn(person.email, phone);
  const listed = await person.all('/me/sessions', 2);
  expect(listed).toMatchObject([
    { device: 'Chrome · Android', ipAddress: '127.0.0.1', isCurrent: false },
    { device: null, isCurrent: false },
    { isCurrent: true },
  ]);

  await person.call('DELETE', `/me/sessions/${listed[0].id}`);
  expect(await userOf(phone)).toBeNull();
  expect(await person.call('DELETE', '/me/sessions')).toEqual({ ended: 1 });
  expect(await userOf(laptop)).toBeNull();
  expect(await person.all('/me/sessions')).toHaveLength(1);
});

test('a change of password needs the old one, and ends the other sessions', async () => {
  const elsewhere = await member();
  const person = await market.signIn(elsewhere.email);
  const change = (currentPassword) =>
    person.auth('/change-password', { currentPassword, newPassword: NEW_PASSWORD });
  expect((await change('not the password')).body.field).toBe('currentPassword');
  await change(PASSWORD).expect(200);
  expect([await userOf(elsewhere), (await userOf(person)).id]).toEqual([null, elsewhere.id]);
});

test('a suspended user is signed out and told why, until reinstated', async () => {
  const person = await member();
  const { id, email } = person;
  const signIn = (password) => person.auth('/sign-in/email', { email, password });
  await market.deps.db.transaction((tx) => suspendUser(tx, id));

  expect(outcome(await signIn(NEW_PASSWORD))).toEqual([401, 'INVALID_EMAIL_OR_PASSWORD']);
  expect(outcome(await signIn(PASSWORD))).toEqual([403, 'ACCOUNT_SUSPENDED']);
  expect(outcome(await signInByCode(email))).toEqual([403, 'ACCOUNT_SUSPENDED']);
  expect(await market.sql(`select id from sessions where user_id = '${id}'`)).toEqual([]);

  await market.deps.db.transaction((tx) => reinstateUser(tx, id));
  await signIn(PASSWORD).expect(200);
});

test.each(['suspended_at', 'deleted_at'])('none is valid while %s is set', async (column) => {
  const person = await member();
  await market.sql(`update users set ${column} = now() where id = '${person.id}'`);
  expect(await userOf(person)).toBeNull();
  await person.auth('/update-user', { name: 'Still here' }).expect(401);
  expect((await person.auth('/sign-in/email', newcomer({ email: person.email }))).ok).toBe(false);
});

test('what has expired is cleared away', async () => {
  await market.runLater('accounts.prune', 2 * DAY);
  expect(await market.sql('select id from verifications')).toEqual([]);
  expect(await userOf(market.owner)).not.toBeNull();
});
