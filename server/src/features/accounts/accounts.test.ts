import { describe, expect, jest, test } from '@jest/globals';
import { PASSWORD } from '../../../test/instance';
import { useMarket } from '../../../test/market';
import { signUpQuickly } from '../../../test/quick-sign-up';
import { unique } from '../../../test/shop';
import { totpCode } from '../../../test/totp';
import { DAY } from '../../infra/time';
import { ensureOwner } from './ensure-owner';
import { emailVerified } from './events';
import { finishSignIn } from './finish-sign-in';
import { personalData } from './personal-data';
import { removeTotp } from './remove-totp';
import { reinstateUser, suspendUser } from './suspend-user';

const NEW_PASSWORD = 'quite another passphrase';
const SEND_CODE = '/email-otp/send-verification-otp';

const newEmail = () => `${unique('sam')}@example.com`;
const newcomer = (more = {}) => ({ name: 'Sam', email: newEmail(), password: PASSWORD, ...more });
const userOf = async (caller) => (await caller.get('/me')).user;
const outcome = ({ status, body }) => [status, body.code];

describe('accounts', () => {
  const market = useMarket({ withOutbox: true, shopsNeedVerifiedEmail: true });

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

  /** The users of whom `emailVerified` is published while `work` runs. */
  async function verifiedBy(work) {
    const publish = jest.spyOn(market.deps.jobs, 'publish');
    await work();
    const calls = publish.mock.calls.filter(([, event]) => event === emailVerified);
    publish.mockRestore();
    return [...new Set(calls.map(([, , { userId }]) => userId))];
  }

  describe('signing up and in', () => {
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
      const [{ token }] = await market.sql(
        `select token from sessions where user_id = '${person.id}'`,
      );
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
      expect((await lastMail(details.email)).subject).toBe('Verifica tu correo');
      expect((await inSpanish('/sign-up/email', details)).body.message).toMatch(/^Este correo ya/);
      expect(await locale()).toBe('es-MX');
      await market.signIn(details.email, person);
      expect(await locale()).toBe('en-US');
      await person.call('PUT', '/me/locale', undefined, { 'accept-language': 'es' });
      expect(await locale()).toBe('es');
    });
  });

  describe('by mail', () => {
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
      const [known, unknown] = await Promise.all(
        [(await member()).email, newEmail()].map(answersFor),
      );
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
      expect((await lastMail(person.email)).subject).toMatch(/another e-mail address/);
      await person.auth('/reset-password', reset).expect(400);
    });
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

  describe('TOTP', () => {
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
      for (const [step, begin] of [
        byPassword,
        (browser) => signInByCode(email, browser),
      ].entries()) {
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

    test('the operator can remove it, which ends the sessions and spares the passkeys', async () => {
      const [person, other] = [await member(), await member()];
      await Promise.all([turnOnTotp(person), turnOnTotp(other), addPasskey(person)]);
      const remove = (email) => removeTotp(market.deps.db, email);

      expect(await remove(person.email)).toBe('removed');
      expect(await userOf(person)).toBeNull();
      const methods = await (await market.signIn(person.email)).get('/me/sign-in-methods');
      expect(methods).toMatchObject({ hasTotp: false, passkeys: [expect.anything()] });
      expect((await other.get('/me/sign-in-methods')).hasTotp).toBe(true);
      expect([await remove(person.email), await remove(newEmail())]).toEqual([
        'no-totp',
        'no-user',
      ]);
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
  });

  describe('sessions', () => {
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
      expect((await person.auth('/sign-in/email', newcomer({ email: person.email }))).ok).toBe(
        false,
      );
    });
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

  test('what has expired is cleared away', async () => {
    await market.runLater('accounts.prune', 2 * DAY);
    expect(await market.sql('select id from verifications')).toEqual([]);
    expect(await userOf(market.owner)).not.toBeNull();
  });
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
