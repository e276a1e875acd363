import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import {
  deleteAccount,
  deliver,
  refusalOf,
  requestReturn,
  tablesHolding,
  tryDeleting,
} from '../../../../test/privacy';
import { ADDRESS } from '../../../../test/purchase';
import { ageSignIn, join, newPerson } from '../../../../test/team';

const market = useMarket({ withOutbox: true });

describe('a request that has passed its guard when the account is deleted', () => {
  /** Holds up whoever takes this lock, until what it answers is called. */
  async function holdLock(name) {
    const client = await market.deps.db.$client.connect();
    await client.query('select pg_advisory_lock(hashtextextended($1, 0))', [name]);
    return () => client.release(true);
  }

  test('leaves nothing behind for long', async () => {
    const person = await newPerson(market);
    const release = await holdLock(`addresses:${person.id}`);
    const saving = person.post('/addresses', { ...ADDRESS, line1: '9 Latecomer Lane' });
    await market.untilBlocked();
    await deleteAccount(person);
    release();
    await saving;
    expect(await tablesHolding(market, 'Latecomer')).toEqual(['saved_addresses']);

    await market.retryJobs();
    expect(await tablesHolding(market, 'Latecomer')).toEqual([]);
  });

  test('starts no subscription that nobody could end', async () => {
    const [shop, buyer] = [await market.shop(), await newPerson(market)];
    const line = await shop.list(900, { kind: 'digital', interval: 'month' });
    const release = await holdLock(`checkout:${buyer.id}`);
    const deleting = deleteAccount(buyer);
    await market.untilBlocked(1);
    const subscribing = market.tryCheckout([line], { buyer });
    await market.untilBlocked(2);
    release();
    await deleting;

    expect((await subscribing).status).toBe(401);
    expect(await tablesHolding(market, buyer.email)).toEqual([]);
  });
});

describe('deleting an account is refused', () => {
  test("to the marketplace's owner, for a mistyped address, and after an old sign-in", async () => {
    const person = await newPerson(market);
    expect(await refusalOf(market.owner)).toMatch(/marketplace owner’s account can’t be deleted/);
    const { body } = await person.send('POST', '/me/deletion', { email: 'other@example.com' });
    expect(body.errors).toMatchObject([{ path: 'email' }]);

    await ageSignIn(market, person);
    expect((await tryDeleting(person)).body.code).toBe('fresh_sign_in_needed');
    expect((await person.send('GET', '/me/data')).body.code).toBe('fresh_sign_in_needed');
  });

  test('to both sides of an open order or return, with every cause, and changes nothing', async () => {
    const [shop, buyer] = [await market.shop(), await newPerson(market)];
    await buyer.post('/addresses', ADDRESS);
    const purchase = await market.buy([await shop.list(1000)], { buyer });
    const { number } = await purchase.order();
    expect(await refusalOf(buyer)).toMatch(`Order ${number} is still in progress`);
    expect((await refusalOf(shop.seller)).split('\n\n')).toEqual([
      expect.stringContaining('orders are still in progress'),
      expect.stringContaining('products are still for sale'),
    ]);

    await deliver(shop, purchase);
    await requestReturn(shop, purchase);
    expect(await refusalOf(buyer)).toMatch(`Order ${number} has an open return`);
    expect(await refusalOf(shop.seller)).toMatch('returns are still open');
    expect((await buyer.get('/addresses')).data).toHaveLength(1);
    expect((await purchase.order()).email).toBe(buyer.email);
  });

  test('to the last owner of a shop that is in debt', async () => {
    await market.owner.patch('/admin/settings', { allowsBankTransfer: true });
    const shop = await market.shop();
    await shop.patch('', { bankDetails: 'Account 1' });
    const purchase = await market.checkout([await shop.list(5000)], {
      paymentMethod: 'bank_transfer',
    });
    await shop.post(`/orders/${(await shop.sellerOrderOf(purchase)).id}/mark-paid`);
    expect(await refusalOf(shop.seller)).toMatch('outstanding balance');
  });

  test("to one of a selling shop's two owners who ask at once", async () => {
    const shop = await market.shop();
    await shop.list(1000);
    const owners = [shop.seller, await join(shop, 'owner')];
    const answers = await Promise.all(owners.map(tryDeleting));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    const gone = owners[answers.findIndex(({ ok }) => ok)];
    expect(await tablesHolding(market, gone.email)).toEqual([]);
  });
});

test('a shop with nothing left to do closes with its last owner, and its buyers keep their orders', async () => {
  const shop = await market.shop();
  const manager = await join(shop, 'manager');
  await shop.patch('', { description: 'By Ottoline', bankDetails: 'Ottoline, account 2' });
  const { id } = await shop.post('/shipping-rates', {
    kind: 'pickup',
    name: 'Pickup',
    details: 'Ring for Ottoline',
    amount: 0,
  });
  const line = await shop.list(1000);
  const purchase = await market.buy([line], { shippingRateIds: [id] });
  await deliver(shop, purchase);
  await shop.patch(`/products/${line.product.id}`, { status: 'draft' });

  await deleteAccount(shop.seller);

  expect(await tablesHolding(market, 'Ottoline', shop.seller.email)).toEqual([]);
  expect((await manager.get('/me')).shops).toEqual([]);
  expect((await market.guest().send('GET', `/shops/${shop.id}`)).status).toBe(404);
  expect((await purchase.order()).sellerOrders[0].shop.name).toBe(shop.record.name);
});
