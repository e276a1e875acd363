import { expect, jest, test } from '@jest/globals';
import {
  accountSteps,
  NEW_PASSWORD,
  newEmail,
  outcome,
  SEND_CODE,
  userOf,
} from '../../../../test/accounts';
import { PASSWORD } from '../../../../test/instance';
import { useMarket } from '../../../../test/market';
import { finishSignIn } from './finish-sign-in';

const market = useMarket({ withOutbox: true });
const {
  member,
  lastMail,
  mailedToken,
  mailedCode,
  verify,
  signInByCode,
  resetPassword,
  turnOnTotp,
  addPasskey,
  verifiedBy,
} = accountSteps(market);

test('a link verifies an address only for whoever is signed in to its account', async () => {
  const person = await market.person();
  const token = await mailedToken(person.email);
  await verify(market.guest(), token).expect(401);
  await verify(await member(), token).expect(403);
  expect((await verify(person, 'nonsense')).body.code).toBe('INVALID_TOKEN');
  const { id, emailVerified: before } = await userOf(person);

  expect(await verifiedBy(() => verify(person, token).expect(200))).toEqual([id]);
  expect([before, (await userOf(person)).emailVerified]).toEqual([false, true]);
});

test('an international address works at every step, in either spelling of its domain', async () => {
  const [typed, stored] = ['Zoë&co@Bücher.example', 'zoë&co@xn--bcher-kva.example'];
  const person = await market.person(typed);
  await verify(person, await mailedToken(stored)).expect(200);
  await market.signIn(stored);
  await signInByCode(stored, market.guest());
  await resetPassword(stored, market.guest());
  await market.signIn(typed, person, NEW_PASSWORD);

  const newEmail = 'иван@пример.рф';
  await person.auth('/email-otp/request-email-change', { newEmail }).expect(200);
  const otp = await mailedCode('иван@xn--e1afmkfd.xn--p1ai');
  await person.auth('/email-otp/change-email', { newEmail, otp }).expect(200);
  expect((await userOf(person)).email).toBe('иван@xn--e1afmkfd.xn--p1ai');
});

test('each sign-in of a verified user is published, and no other', async () => {
  const people = [await member(), await member({ verified: false })];
  const signIn = () => Promise.all(people.map(({ email }) => market.signIn(email)));
  expect(await verifiedBy(signIn)).toEqual([people[0].id]);
});

test('a code signs in once, and leaves a verified account as it is', async () => {
  const [person, browser] = [await member(), market.guest()];
  const { email } = person;
  await signInByCode(email, browser);
  expect((await userOf(browser)).email).toBe(email);
  expect((await person.get('/me/sign-in-methods')).hasPassword).toBe(true);
  await browser.auth('/sign-in/email-otp', { email, otp: await mailedCode(email) }).expect(400);
});

test('no answer tells an address with an account from one without', async () => {
  async function answersFor(email) {
    const [guest, asker] = [market.guest(), await member()];
    const answers = [
      await guest.auth('/request-password-reset', { email }),
      await guest.auth('/sign-in/email', { email, password: NEW_PASSWORD }),
      await guest.auth(SEND_CODE, { email }),
      await asker.auth('/email-otp/request-email-change', { newEmail: email }),
    ];
    for (let attempt = 0; attempt < 5; attempt += 1) {
      answers.push(await guest.auth('/sign-in/email-otp', { email, otp: 'wrong' }));
      answers.push(await asker.auth('/email-otp/change-email', { newEmail: email, otp: 'no' }));
    }
    return answers.map(({ status, body }) => [status, body]);
  }
  const [known, unknown] = await Promise.all([(await member()).email, newEmail()].map(answersFor));
  expect(known).toEqual(unknown);
});

test('a reset works once, and ends every session and every other link', async () => {
  const [person, guest] = [await member(), market.guest()];
  await guest.auth('/request-password-reset', { email: person.email });
  const earlier = { token: await mailedToken(person.email), newPassword: PASSWORD };
  const used = await resetPassword(person.email, guest);

  expect([await userOf(person), await userOf(guest)]).toEqual([null, null]);
  for (const body of [used, earlier]) await guest.auth('/reset-password', body).expect(400);
  expect((await lastMail(person.email)).subject).toBe('Your password was changed');
  await market.signIn(person.email, guest, NEW_PASSWORD);
});

test('a reset link can be checked without using it up, until it is used or expires', async () => {
  const [{ id, email }, guest] = [await member(), market.guest()];
  async function newToken() {
    await guest.auth('/request-password-reset', { email });
    return /token=(\w+)/.exec((await lastMail(email)).text)[1];
  }
  const isValid = async (token) => (await guest.get(`/password-reset?token=${token}`)).isValid;

  const token = await newToken();
  expect([await isValid(token), await isValid('unknown')]).toEqual([true, false]);
  await guest.auth('/reset-password', { token, newPassword: NEW_PASSWORD }).expect(200);
  expect(await isValid(token)).toBe(false);

  const old = await newToken();
  await market.sql(
    `update verifications set expires_at = now() - interval '1 minute' where value = '${id}'`,
  );
  expect(await isValid(old)).toBe(false);
});

test('a reset token that cannot be stored is refused', async () => {
  const body = { token: 'a\0b', newPassword: NEW_PASSWORD };
  expect((await market.guest().auth('/reset-password', body)).status).toBe(400);
});

test('a sign-in that began before a reset does not outlast it', async () => {
  const [{ id, email }, startedAt] = [await member(), new Date()];
  await resetPassword(email);
  const late = await market.signIn(email, market.guest(), NEW_PASSWORD);
  const [{ token }] = await market.sql(`select token from sessions where user_id = '${id}'`);
  const signIn = { sessionToken: token, startedAt, isByMail: false, replaces: null };
  await expect(finishSignIn(market.deps, signIn)).rejects.toMatchObject({ statusCode: 401 });
  expect(await userOf(late)).toBeNull();
});

test.each([
  ['a code', signInByCode, false],
  ['a reset', resetPassword, true],
])(
  "an address's owner, arriving by %s, shuts an earlier comer out",
  async (_, arrive, hasPassword) => {
    const [earlier, owner] = [await member(), market.guest()];
    const { id, email } = earlier;
    await turnOnTotp(earlier);
    await addPasskey(earlier);
    await market.sql(`update users set email_verified = false where id = '${id}'`);

    expect(await verifiedBy(() => arrive(email, owner))).toEqual([id]);
    if (hasPassword) await market.signIn(email, owner, NEW_PASSWORD);

    expect(await userOf(earlier)).toBeNull();
    await earlier.auth('/sign-in/email', { email, password: PASSWORD }).expect(401);
    expect((await userOf(owner)).emailVerified).toBe(true);
    expect(await owner.get('/me/sign-in-methods')).toEqual({
      hasPassword,
      hasTotp: false,
      passkeys: [],
    });
  },
);

test('an address changes by a code sent to it; the old one is told, and its links die', async () => {
  const [person, email] = [await member(), newEmail()];
  await person.auth('/request-password-reset', { email: person.email });
  const reset = { token: await mailedToken(person.email), newPassword: NEW_PASSWORD };
  const same = await person.auth('/email-otp/request-email-change', { newEmail: person.email });
  expect(outcome(same)).toEqual([400, 'SAME_EMAIL']);
  await person.auth('/email-otp/request-email-change', { newEmail: email }).expect(200);
  expect((await userOf(person)).email).toBe(person.email);

  const change = { newEmail: email, otp: await mailedCode(email) };
  const confirm = () => person.auth('/email-otp/change-email', change).expect(200);
  expect(await verifiedBy(confirm)).toEqual([person.id]);
  expect(await userOf(person)).toMatchObject({ email, emailVerified: true });
  expect((await lastMail(person.email)).subject).toMatch(/email address was changed/);
  await person.auth('/reset-password', reset).expect(400);
});

test('without a mail server, what needs mail says so, and TOTP needs no verifying', async () => {
  const person = await member({ verified: false });
  const noMail = jest.replaceProperty(market.deps, 'mailer', null);
  const answers = [
    await person.auth('/request-password-reset', { email: person.email }),
    await person.auth('/two-factor/enable', { password: PASSWORD }),
  ];
  noMail.restore();
  expect(answers.map(outcome)).toEqual([
    [409, 'step_not_possible'],
    [200, undefined],
  ]);
});
