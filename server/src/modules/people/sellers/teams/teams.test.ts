import { describe, expect, test } from '@jest/globals';
import { MAX_TEAM_SIZE } from '@markethall/shared';
import { useMarket } from '../../../../../test/market';
import { ageSignIn, join, newPerson, pathOf } from '../../../../../test/team';
import { DAY } from '../../../../infra/time';
import { suspendUser } from '../../accounts/suspend-user';

const market = useMarket({ withOutbox: true });
const openShop = () => market.shop({ outcome: null });
const codeOf = async (request) => (await request).body.code;
const accept = (person, invitation) => person.send('POST', `${pathOf(invitation)}/accept`, {});
const ownersOf = ({ id }) =>
  market.sql(`select from shop_members where seller_id = '${id}' and role = 'owner'`);

describe('an invitation', () => {
  test('is mailed, kept as a hash, and works once, for the invited address alone', async () => {
    const [shop, invitee, stranger] = [
      await openShop(),
      await newPerson(market),
      await newPerson(market),
    ];
    const invitation = await shop.post('/invitations', {
      email: invitee.email.toUpperCase(),
      role: 'manager',
    });

    const [mail] = await market.mailTo(invitee.email);
    expect(mail.subject).toBe(`You’re invited to join ${shop.record.name}`);
    expect(mail.text).toContain(invitation.url);
    const stored = JSON.stringify(await market.sql('select * from shop_invitations'));
    expect(stored).not.toContain(invitation.url.split('/').pop());
    expect(await market.guest().get(pathOf(invitation))).toMatchObject({
      email: invitee.email,
      role: 'manager',
      shop: { id: shop.id },
    });

    expect((await accept(stranger, invitation)).body.detail).toMatch(/different email address/);
    const tries = await Promise.all([accept(invitee, invitation), accept(invitee, invitation)]);
    expect(tries.map(({ status }) => status).sort()).toEqual([200, 410]);
    expect((await invitee.get('/me')).shops).toMatchObject([{ id: shop.id, role: 'manager' }]);
    expect((await shop.get('/team')).invitations).toEqual([]);
    expect(
      await codeOf(shop.send('POST', '/invitations', { email: invitee.email, role: 'owner' })),
    ).toBe('already_exists');
  });

  test('stops working when it is replaced, revoked or expired', async () => {
    const [shop, invitee] = [await openShop(), await newPerson(market)];
    const invite = () => shop.post('/invitations', { email: invitee.email, role: 'owner' });
    const [replaced, revoked] = [await invite(), await invite()];
    await shop.send('DELETE', `/invitations/${revoked.id}`);
    const expired = await invite();
    await market.sql(`update shop_invitations set expires_at = now() where id = '${expired.id}'`);

    for (const each of [replaced, revoked, expired])
      expect(await codeOf(accept(invitee, each))).toBe('link_expired');
    expect((await shop.get('/team')).invitations).toMatchObject([
      { id: expired.id, hasExpired: true },
    ]);
    await market.runLater('teams.prune-invitations', 31 * DAY);
    expect((await shop.get('/team')).invitations).toEqual([]);
  });

  test('is shown to owners only, and ends when its sender is an owner no more', async () => {
    const shop = await openShop();
    const [partner, friend] = [await join(shop, 'owner'), await newPerson(market)];
    const theirs = await partner.post(`${shop.path}/invitations`, {
      email: friend.email,
      role: 'owner',
    });
    const ours = await shop.post('/invitations', { email: 'ours@example.com', role: 'manager' });
    await shop.patch(`/members/${partner.id}`, { role: 'manager' });

    expect(await codeOf(accept(friend, theirs))).toBe('link_expired');
    expect((await shop.get('/team')).invitations).toMatchObject([{ id: ours.id }]);
    expect((await partner.get(`${shop.path}/team`)).invitations).toEqual([]);
  });

  test('does not work while its sender is suspended', async () => {
    const [shop, friend] = [await openShop(), await newPerson(market)];
    const [{ id }] = (await shop.get('/team')).members;
    const invitation = await shop.post('/invitations', { email: friend.email, role: 'owner' });
    await market.deps.db.transaction((tx) => suspendUser(tx, id));
    expect(await codeOf(accept(friend, invitation))).toBe('link_expired');
  });

  test("counts towards its sender's daily limit in their other shops", async () => {
    const [first, second] = [await openShop(), await openShop()];
    await join(second, 'owner', first.seller);
    const body = { email: 'again@example.com', role: 'manager' };
    for (let sent = 0; sent < 30; sent++) await first.post('/invitations', body);
    const refused = await first.seller.send('POST', `${second.path}/invitations`, body);
    expect(refused.body.detail).toMatch(/across all your shops/);
    expect((await second.send('POST', '/invitations', body)).ok).toBe(true);
  }, 30_000);

  test.each([
    [MAX_TEAM_SIZE - 1, '2 days', /up to 50/],
    [30, '1 hour', /30 invitations per day/],
  ])('is refused after %i others, sent %s ago', async (count, age, refusal) => {
    const shop = await openShop();
    await market.sql(`
      insert into shop_invitations (id, seller_id, email, role, token_hash, inviter_id, created_at, expires_at)
      select seller_id || n, seller_id, n || '@example.com', 'manager', seller_id || n, user_id,
        now() - interval '${age}', now() + interval '1 day'
      from shop_members, generate_series(1, ${count}) n where seller_id = '${shop.id}'`);
    const { body } = await shop.send('POST', '/invitations', {
      email: 'one@example.com',
      role: 'manager',
    });
    expect(body.detail).toMatch(refusal);
  });
});

describe('a member', () => {
  test('has a role in each shop, and loses one shop with the very next request', async () => {
    const [first, second] = [await openShop(), await openShop()];
    const person = await join(second, 'manager', await join(first, 'fulfilment'));
    const statusAt = async ({ path }) => (await person.send('GET', `${path}/products`)).status;
    expect([await statusAt(first), await statusAt(second)]).toEqual([403, 200]);

    await first.patch(`/members/${person.id}`, { role: 'manager' });
    await second.send('DELETE', `/members/${person.id}`);
    expect([await statusAt(first), await statusAt(second)]).toEqual([200, 404]);

    await person.post(`${first.path}/leave`);
    expect((await person.get('/me')).shops).toEqual([]);
  });

  test('who is the last owner can neither go nor step down, until another takes over', async () => {
    const shop = await openShop();
    const [{ id }] = (await shop.get('/team')).members;
    await join(shop, 'manager');
    expect(await codeOf(shop.send('POST', '/leave', {}))).toBe('step_not_possible');
    expect(await codeOf(shop.send('DELETE', `/members/${id}`))).toBe('step_not_possible');
    expect(await codeOf(shop.send('PATCH', `/members/${id}`, { role: 'manager' }))).toBe(
      'step_not_possible',
    );

    const { email } = await join(shop, 'owner');
    await shop.post('/leave');
    expect(await market.sql(`select email from sellers where id = '${shop.id}'`)).toEqual([
      { email },
    ]);
  });

  test.each([
    ['leave', (shop, one) => one.send('POST', `${shop.path}/leave`, {})],
    [
      'remove each other',
      (shop, one, other) => one.send('DELETE', `${shop.path}/members/${other.id}`),
    ],
    [
      'step down',
      (shop, one) => one.send('PATCH', `${shop.path}/members/${one.id}`, { role: 'manager' }),
    ],
  ])('stays an owner when the only two %s at once', async (_name, act) => {
    const shop = await openShop();
    const [one, other] = [await join(shop, 'owner'), await join(shop, 'owner')];
    await shop.post('/leave');
    const answers = await Promise.all([act(shop, one, other), act(shop, other, one)]);
    expect(answers.filter(({ ok }) => ok)).toHaveLength(1);
    expect(await ownersOf(shop)).toHaveLength(1);
  });
});

test('the team and the bank details change only for an owner who has just signed in', async () => {
  const shop = await openShop();
  const manager = await join(shop, 'manager');
  await shop.patch('', { bankDetails: 'Ours' });
  expect(await codeOf(manager.send('PATCH', shop.path, { bankDetails: 'Mine' }))).toBe(
    'role_too_low',
  );
  await manager.patch(shop.path, { bankDetails: 'Ours', takesPayOnPickup: true });

  await ageSignIn(market, shop.seller);
  const refused = [
    shop.send('PATCH', '', { bankDetails: '' }),
    shop.send('POST', '/invitations', { email: 'late@example.com', role: 'owner' }),
    shop.send('PATCH', `/members/${manager.id}`, { role: 'owner' }),
    shop.send('DELETE', `/members/${manager.id}`),
  ];
  for (const request of refused) expect(await codeOf(request)).toBe('fresh_sign_in_needed');
  expect(await shop.patch('', { description: 'Pots' })).toMatchObject({
    bankDetails: 'Ours',
    takesPayOnPickup: true,
  });
});
