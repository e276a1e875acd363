import { expect, test } from '@jest/globals';
import { symmetricEncrypt } from 'better-auth/crypto';
import { eq } from 'drizzle-orm';
import { accountSteps, NEW_PASSWORD, newEmail, outcome, userOf } from '../../../../test/accounts';
import { PASSWORD } from '../../../../test/instance';
import { useMarket } from '../../../../test/market';
import { totpCode } from '../../../../test/totp';
import { removeTotp } from './remove-totp';
import { totpSecrets } from './tables';

const market = useMarket({ withOutbox: true });
const { member, age, signInByCode, resetPassword, turnOnTotp, addPasskey, verifiedBy } =
  accountSteps(market);

test('needs a verified address, and is on only after a first code', async () => {
  const enable = (person) => person.auth('/two-factor/enable', { password: PASSWORD });
  const refused = await enable(await member({ verified: false }));
  expect(outcome(refused)).toEqual([403, 'EMAIL_NOT_VERIFIED']);

  const person = await member();
  const { name } = await person.get('/marketplace');
  expect(new URL((await enable(person)).body.totpURI).searchParams.get('issuer')).toBe(name);
  expect((await person.get('/me/sign-in-methods')).hasTotp).toBe(false);
});

test('is asked for after a password, a mailed code and a reset', async () => {
  const person = await member();
  const { email } = person;
  const { key } = await turnOnTotp(person);
  await resetPassword(email);

  const byPassword = (browser) => market.signIn(email, browser, NEW_PASSWORD);
  for (const [step, begin] of [byPassword, (browser) => signInByCode(email, browser)].entries()) {
    const browser = market.guest();
    expect(await verifiedBy(() => begin(browser))).toEqual([]);
    await browser.auth('/two-factor/verify-totp', { code: 'wrong' }).expect(401);
    expect(await userOf(browser)).toBeNull();
    await browser.auth('/two-factor/verify-totp', { code: totpCode(key, step) }).expect(200);
    expect((await userOf(browser)).email).toBe(email);
  }
});

test.each([
  ['verify-backup-code', ({ backupCodes }) => backupCodes[0]],
  ['verify-totp', ({ key }) => totpCode(key)],
])('a code for %s works once', async (path, codeOf) => {
  const person = await member();
  const code = codeOf(await turnOnTotp(person));
  for (const status of [200, 401]) {
    const browser = await market.signIn(person.email);
    await browser.auth(`/two-factor/${path}`, { code }).expect(status);
    expect(await userOf(browser)).toEqual(status === 200 ? expect.anything() : null);
  }
});

test('backup codes have no look-alike characters, and those of the older kind still work', async () => {
  const person = await member();
  const { backupCodes } = await turnOnTotp(person);
  expect(new Set(backupCodes).size).toBe(10);
  for (const code of backupCodes) expect(code).toMatch(/^[a-y3-8]{4}(-[a-y3-8]{4}){2}$/);
  expect(backupCodes.join('')).not.toMatch(/[gilos5]/);

  const older = await symmetricEncrypt({ key: market.deps.secret, data: '["Il10O-aBcD9"]' });
  await market.deps.db
    .update(totpSecrets)
    .set({ backupCodes: older })
    .where(eq(totpSecrets.userId, person.id));
  const browser = await market.signIn(person.email);
  await browser.auth('/two-factor/verify-backup-code', { code: 'Il10O-aBcD9' }).expect(200);
});

test('the operator can remove it, which ends the sessions and spares the passkeys', async () => {
  const [person, other] = [await member(), await member()];
  await Promise.all([turnOnTotp(person), turnOnTotp(other), addPasskey(person)]);
  const remove = (email) => removeTotp(market.deps.db, email);

  expect(await remove(person.email)).toBe('removed');
  expect(await userOf(person)).toBeNull();
  const methods = await (await market.signIn(person.email)).get('/me/sign-in-methods');
  expect(methods).toMatchObject({ hasTotp: false, passkeys: [expect.anything()] });
  expect((await other.get('/me/sign-in-methods')).hasTotp).toBe(true);
  expect([await remove(person.email), await remove(newEmail())]).toEqual(['no-totp', 'no-user']);
});

test('confirming a sign-in keeps the old session until the code replaces it', async () => {
  const person = await member();
  const { key } = await turnOnTotp(person);
  const disable = () => person.auth('/two-factor/disable', { password: PASSWORD });
  await age(person);

  await market.signIn(person.email, person);
  expect(outcome(await disable())).toEqual([403, 'fresh_sign_in_needed']);
  await person.auth('/two-factor/verify-totp', { code: totpCode(key) }).expect(200);
  await disable().expect(200);
  expect(await person.all('/me/sessions')).toHaveLength(1);
  expect((await person.get('/me/sign-in-methods')).hasTotp).toBe(false);
});
