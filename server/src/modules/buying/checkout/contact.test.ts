import { expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { deleteAccount, deliver, tablesHolding } from '../../../../test/privacy';
import { ADDRESS } from '../../../../test/purchase';

const market = useMarket({ withOutbox: true, connectMode: 'platform' });

const PICKUP = { kind: 'pickup', name: 'At the shop', details: 'Saturdays', amount: 0 };

test('each shop gets only its own note, and the contact that it needs', async () => {
  const [[posting, counter], buyer] = [await market.shops(2), await market.person()];
  await counter.post('/shipping-rates', PICKUP);
  const shippingAddress = { ...ADDRESS, phone: '+1 (503) 555-0100' };
  const pickupContact = { name: 'Ottoline Fetcher', phone: '503 555 0199' };
  const purchase = await market.buy([await posting.list(1000), await counter.list(2000)], {
    buyer,
    shippingAddress,
    pickupContact,
    notes: [
      { sellerId: posting.id, text: 'Wrap it as a <gift>' },
      { sellerId: counter.id, text: 'Arriving around noon' },
    ],
  });

  expect(await purchase.order()).toMatchObject({ shippingAddress, pickupContact });
  expect(await posting.all('/orders')).toMatchObject([
    { note: 'Wrap it as a <gift>', shippingAddress, pickupContact: null },
  ]);
  expect(await counter.all('/orders')).toMatchObject([
    { note: 'Arriving around noon', shippingAddress: null, pickupContact },
  ]);

  const mentionedTo = async ({ seller }) =>
    (await market.mailTo(seller.email)).at(-1).text.match(/<gift>|noon|555.01\d\d|Ottoline/g);
  expect(await mentionedTo(posting)).toEqual(['555-0100', '<gift>']);
  expect(await mentionedTo(counter)).toEqual(['Ottoline', '555 0199', 'noon']);

  for (const shop of [posting, counter]) await deliver(shop, purchase);
  await deleteAccount(buyer);
  expect(await tablesHolding(market, 'Ottoline', '555.01', 'around noon')).toEqual([]);
});

test('a guest who picks up is known to the shop by the name for pickup', async () => {
  const shop = await market.shop();
  await shop.post('/shipping-rates', PICKUP);
  await market.buy([await shop.list(1000)], {
    shippingAddress: undefined,
    pickupContact: { name: 'Robin Guest' },
    notes: [{ sellerId: shop.id, text: ' ' }],
  });
  expect(await shop.all('/orders')).toMatchObject([{ buyer: { name: 'Robin Guest' }, note: null }]);
});

test("a parcel's address must follow its country's rules, and is normalised", async () => {
  const shop = await market.shop();
  const line = await shop.list(1000);
  const sentTo = (country, postalCode) => ({
    shippingAddress: { ...ADDRESS, country, postalCode },
  });
  for (const request of [sentTo('US', ''), sentTo('US', 'banana'), sentTo('DE', '123')]) {
    expect((await market.tryCheckout([line], request)).body.errors).toMatchObject([
      { path: 'shippingAddress.postalCode' },
    ]);
  }
  const order = await (await market.checkout([line], sentTo('GB', 'sw1a1aa'))).order();
  expect(order.shippingAddress.postalCode).toBe('SW1A 1AA');

  const download = await shop.list(1000, { kind: 'digital' });
  expect((await market.tryCheckout([download], sentTo('US', ''))).status).toBe(201);
});

test('a note for no shop of the order, or a phone number that is none, is refused', async () => {
  const shop = await market.shop();
  const line = await shop.list(1000);
  const note = { sellerId: shop.id, text: 'Hello' };
  for (const [path, request] of [
    ['notes', { notes: [{ ...note, sellerId: 'sel_other' }] }],
    ['notes', { notes: [note, note] }],
    ['shippingAddress.phone', { shippingAddress: { ...ADDRESS, phone: 'ring me' } }],
  ]) {
    expect((await market.tryCheckout([line], request)).body.errors).toMatchObject([{ path }]);
  }
});
