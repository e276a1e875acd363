import { describe, expect, test } from '@jest/globals';
import { PASSWORD } from '../../../test/instance';
import { useMarket } from '../../../test/market';
import { unique } from '../../../test/shop';
import { ensureOwner } from './ensure-owner';

const newcomer = (more = {}) => ({
  name: 'Sam',
  email: `${unique('sam')}@example.com`,
  password: PASSWORD,
  ...more,
});

describe('accounts', () => {
  const market = useMarket();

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
    expect((await person.get('/me')).user.email).toBe('ada@example.com');
  });

  test('the three roles', async () => {
    expect((await market.owner.get('/me')).roles).toEqual(['buyer', 'owner']);
    expect((await (await market.shop({ outcome: null })).keeper.get('/me')).roles).toEqual([
      'buyer',
      'seller',
    ]);
  });

  test('no one makes themselves the owner', async () => {
    const person = market.guest();
    await person.auth('/sign-up/email', newcomer({ isOwner: true }));
    await person.auth('/update-user', { isOwner: true });
    const other = await market.person();
    await other.auth('/update-user', { name: 'Boss', isOwner: true });
    expect(await market.sql('select email from users where is_owner')).toEqual([
      { email: market.owner.email },
    ]);
  });

  test('OWNER_EMAIL does not promote whoever signed up with it', async () => {
    const { email } = await market.person();
    await expect(ensureOwner(market.deps, { email, password: PASSWORD })).rejects.toThrow(
      'already signed up',
    );
  });

  test.each([
    [{ password: 'too short' }, 'PASSWORD_TOO_SHORT'],
    [{ name: '  ' }, 'INVALID_NAME'],
    [{ name: 'a\0b' }, 'INVALID_NAME'],
    [{ name: 'x'.repeat(101) }, 'INVALID_NAME'],
  ])('sign-up refuses %j', async (fault, code) => {
    const { status, body } = await market.guest().auth('/sign-up/email', newcomer(fault));
    expect([status, body.code]).toEqual([400, code]);
  });

  test('a change of profile that leaves out the name keeps it', async () => {
    const person = await market.person();
    await person.auth('/update-user', { image: 'https://example.com/me.png' });
    expect((await person.get('/me')).user.name).toBe('Pat Person');
  });

  test("another site cannot use a visitor's cookie", async () => {
    const person = await market.person();
    await person
      .auth('/update-user', { name: 'Changed' })
      .set('origin', 'https://elsewhere.example')
      .expect(403);
    expect((await person.get('/me')).user.name).toBe('Pat Person');
  });
});

describe('with rate limits', () => {
  const market = useMarket({ rateLimits: true });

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
});
