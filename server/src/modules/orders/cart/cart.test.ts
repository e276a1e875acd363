import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { PASSWORD } from '../../../../test/instance';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { DAY } from '../../../infra/time';

const market = useMarket();
let shop;
let other;
let buyer;
let mug;
let tea;

beforeAll(async () => {
  [shop, other] = await market.shops(2);
});
beforeEach(async () => {
  buyer = market.guest();
  [mug, tea] = [
    await shop.list(1000, { title: 'Mug', stock: 5 }),
    await other.list(400, { title: 'Tea' }),
  ];
});

const wish = ({ variantId }, quantity = 1) => ({ variantId, quantity });
const summary = (items) => items.map(({ title, quantity }) => `${quantity} ${title}`);
const contents = async (caller = buyer) => summary((await caller.get('/cart')).items);
const firstLine = async () => (await buyer.get('/cart')).items[0];
const changeFirst = async (change) => buyer.patch(`/cart/items/${(await firstLine()).id}`, change);

describe('editing', () => {
  test('add, add many, change, remove, replace all and clear', async () => {
    expect(await buyer.get('/cart')).toEqual({
      currency: 'usd',
      items: [],
      savedForLater: [],
      subtotal: 0,
    });
    await buyer.addToCart(mug);
    const jug = await shop.list(2000, { title: 'Jug' });
    const cart = await buyer.post('/cart/items/batch', {
      items: [wish(tea, 2), wish(jug), wish(mug)],
    });
    expect([summary(cart.items), cart.subtotal]).toEqual([['2 Mug', '1 Jug', '2 Tea'], 4800]);

    expect(summary((await changeFirst({ quantity: 4 })).items)).toEqual([
      '4 Mug',
      '1 Jug',
      '2 Tea',
    ]);
    await buyer.call('DELETE', `/cart/items/${cart.items[1].id}`);
    expect(await contents()).toEqual(['4 Mug', '2 Tea']);
    await buyer.call('PUT', '/cart', { items: [wish(tea, 3)] });
    expect(await contents()).toEqual(['3 Tea']);
    await buyer.call('DELETE', '/cart');
    expect(await contents()).toEqual([]);
  });

  test('what is saved for later is neither cleared nor bought, and can come back', async () => {
    await buyer.addToCart(wish(mug, 2));
    const [{ id }] = (await changeFirst({ savedForLater: true })).savedForLater;
    await buyer.call('PUT', '/cart', { items: [wish(tea)] });
    expect((await market.buy(undefined, { buyer })).total).toBe(400);
    expect(
      summary((await buyer.patch(`/cart/items/${id}`, { savedForLater: false })).items),
    ).toEqual(['2 Mug']);
  });

  test('one bad item keeps the others out too, and the cart as it was', async () => {
    await buyer.addToCart(mug);
    const bad = [
      await shop.list(1000, { status: 'draft' }),
      await shop.list(1000, { interval: 'month' }),
      { variantId: 'var_none' },
    ];
    for (const item of bad)
      expect((await buyer.send('PUT', '/cart', { items: [wish(tea), wish(item)] })).ok).toBe(false);
    expect((await buyer.send('POST', '/cart/items', wish(mug, 999))).body.detail).toBe(
      'You can buy up to 999 of each item.',
    );
    expect(await contents()).toEqual(['1 Mug']);
  });

  test('adding from many tabs at once loses nothing; a repeated request adds once', async () => {
    const key = { 'idempotency-key': 'add-tea' };
    await buyer.post('/cart/items', wish(tea), key);
    await buyer.post('/cart/items', wish(tea), key);
    await Promise.all(Array.from({ length: 10 }, () => buyer.addToCart(tea)));
    expect(await contents()).toEqual(['11 Tea']);
    expect(summary((await market.guest().post('/cart/items', wish(tea), key)).items)).toEqual([
      '1 Tea',
    ]);
  });

  test('a cart holds a hundred lines, and all of them can be paid for', async () => {
    await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
    const { variants } = await shop.post('/products', {
      title: 'Beads',
      variants: Array(100).fill({ price: 10 }),
    });
    await buyer.call('PUT', '/cart', { items: variants.map(({ id }) => wish({ variantId: id })) });
    expect((await buyer.send('POST', '/cart/items', wish(tea))).body.code).toBe('limit_reached');
    expect((await market.buy(undefined, { buyer })).total).toBe(1500);
    await shop.send('DELETE', `/shipping-rates/${(await shop.all('/shipping-rates'))[0].id}`);
  });
});

describe('signing in', () => {
  test("joins the guest's cart to the saved one, once, for every device", async () => {
    const laptop = await market.person();
    await laptop.post('/cart/items/batch', { items: [wish(mug), wish(tea)] });
    await buyer.addToCart(wish(tea, 2));
    await market.signIn(laptop.email, buyer);
    expect(await contents(laptop)).toEqual(['1 Mug', '3 Tea']);

    await buyer.auth('/sign-out');
    expect(await contents()).toEqual([]);
    await market.signIn(laptop.email, buyer);
    expect(await contents()).toEqual(['1 Mug', '3 Tea']);
  });

  test('or up, in the middle of paying, still takes what is bought out of the cart', async () => {
    await buyer.addToCart(mug);
    const purchase = await market.checkout(undefined, { buyer });
    await buyer
      .auth('/sign-up/email', {
        name: 'New',
        email: `${unique('new')}@example.com`,
        password: PASSWORD,
      })
      .expect(200);
    expect(await contents()).toEqual(['1 Mug']);
    await purchase.pay();
    expect([await purchase.status(), await contents()]).toEqual(['paid', []]);
  });
});

describe('a line says what is wrong, and stops the checkout', () => {
  const refusal = async () => [
    (await firstLine()).problem,
    (await market.tryCheckout(undefined, { buyer })).body.code,
  ];
  beforeEach(() => buyer.addToCart(wish(mug, 2)));

  test('gone', async () => {
    await shop.send('DELETE', `/products/${mug.product.id}`);
    expect(await refusal()).toEqual(['not_found', 'product_unavailable']);
  });

  test('turned into a subscription', async () => {
    await shop.patch(`/variants/${mug.variantId}`, { interval: 'month' });
    expect(await refusal()).toEqual(['not_found', 'product_unavailable']);
  });

  test('too few left', async () => {
    await market.buy([{ ...mug, quantity: 4 }]);
    expect([...(await refusal()), (await firstLine()).stock]).toEqual([
      'unavailable',
      'out_of_stock',
      1,
    ]);
  });

  test("the buyer's own", async () => {
    await market.signIn(shop.seller.email, buyer);
    expect(await refusal()).toEqual(['own_item', 'own_product']);
    await buyer.call('DELETE', '/cart');
  });

  test('a changed price, until that very price is accepted', async () => {
    await shop.patch(`/variants/${mug.variantId}`, { price: 1200 });
    await buyer.addToCart(mug);
    expect(await firstLine()).toMatchObject({ unitPrice: 1200, previousPrice: 1000 });
    expect(await refusal()).toEqual(['price_changed', 'price_changed']);

    await shop.patch(`/variants/${mug.variantId}`, { price: 1500 });
    await changeFirst({ unitPrice: 1200 });
    expect(await refusal()).toEqual(['price_changed', 'price_changed']);
    await changeFirst({ unitPrice: 1500 });
    expect((await market.checkout(undefined, { buyer })).total).toBe(4500);
  });
});

describe('after a checkout', () => {
  test.each([[{ card: '4242424242424242' }], [{ method: 'bank_debit' }]])(
    'paid by %j, what was added since stays',
    async (fields) => {
      await buyer.addToCart(wish(mug, 2));
      const purchase = await market.checkout(undefined, { buyer });
      await buyer.call('PUT', '/cart', { items: [wish(mug, 3), wish(tea)] });
      await purchase.pay(fields);
      if ((await purchase.status()) === 'processing')
        await purchase.control('settle', { outcome: 'paid' });
      expect([await purchase.status(), (await purchase.order()).total, await contents()]).toEqual([
        'paid',
        2000,
        ['1 Mug', '1 Tea'],
      ]);
    },
  );

  test('that expires, or that was not of the cart, the cart is as it was', async () => {
    await buyer.addToCart(mug);
    await (await market.checkout(undefined, { buyer })).control('expire');
    await market.buy([mug], { buyer });
    expect(await contents()).toEqual(['1 Mug']);
  });
});

test("a guest's cart is forgotten with its cookie, a user's never", async () => {
  const person = await market.person();
  for (const caller of [buyer, person]) await caller.addToCart(tea);
  await market.runLater('cart.prune-guests', 89 * DAY);
  expect(await contents()).toEqual(['1 Tea']);
  await market.runLater('cart.prune-guests', 91 * DAY);
  expect([await contents(), await contents(person)]).toEqual([[], ['1 Tea']]);
});
