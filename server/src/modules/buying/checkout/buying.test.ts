import { beforeEach, describe, expect, jest, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { ADDRESS } from '../../../../test/purchase';

const market = useMarket();
let shop;
beforeEach(async () => {
  shop = await market.shop();
  await market.owner.patch('/admin/settings', { commissionPercent: 10 });
});

const lastCharge = async () => (await market.stripe.v1.charges.list({}, shop.account)).data[0];

describe('a purchase', () => {
  test('is a direct charge with the commission as its application fee', async () => {
    const buyer = await market.person();
    const line = await shop.list(1999, { title: 'Mug', sku: 'MUG-1' });
    const purchase = await market.buy([{ ...line, quantity: 3 }], { buyer });

    expect(await lastCharge()).toMatchObject({ amount: 5997, application_fee_amount: 600 });
    expect(await shop.balance()).toBe(5397);
    expect(await shop.get('/earnings')).toMatchObject({
      volume: 5997,
      commission: 600,
      net: 5397,
      owed: 0,
      sales: 1,
    });
    expect(await buyer.all('/orders')).toMatchObject([
      { id: purchase.orderId, total: 5997, paymentUrl: null },
    ]);
    expect(await shop.all('/orders')).toMatchObject([
      {
        commission: 600,
        sellerShare: 5397,
        buyer: { email: buyer.email },
        shippingAddress: ADDRESS,
        items: [{ title: 'Mug', sku: 'MUG-1', quantity: 3, unitPrice: 1999 }],
      },
    ]);
  });

  test('keeps the price, title and commission that it started with', async () => {
    const line = await shop.list(10_000, { title: 'Before' });
    await market.settle();
    const purchase = await market.checkout([line]);
    await shop.patch(`/products/${line.product.id}`, {
      title: 'After',
      variants: [{ id: line.variantId, price: 20_000 }],
    });
    await market.owner.patch('/admin/settings', { commissionPercent: 12.5 });
    await purchase.pay();
    await market.buy([line]);
    expect(await shop.all('/orders')).toMatchObject([
      { total: 20_000, commission: 2500, items: [{ title: 'After' }] },
      { total: 10_000, commission: 1000, items: [{ title: 'Before' }] },
    ]);
    expect(await shop.balance()).toBe(26_500);
  });

  test.each([
    [0, 1000],
    [100, 0],
  ])('at %i%% commission leaves the seller %i', async (commissionPercent, left) => {
    await market.owner.patch('/admin/settings', { commissionPercent });
    await market.buy([await shop.list(1000)]);
    expect([await shop.balance(), (await shop.get('/earnings')).net]).toEqual([left, left]);
  });

  test('goes ahead when its stored Price was retired at Stripe', async () => {
    const line = await shop.list(1000);
    await market.settle();
    const [price] = (await market.stripe.v1.prices.list({}, shop.account)).data;
    await market.stripe.v1.prices.update(price.id, { active: false }, shop.account);
    await market.buy([line]);
    expect((await lastCharge()).amount).toBe(1000);
  });

  test('goes ahead with names that are longer than Stripe takes', async () => {
    const { variants } = await shop.post('/products', {
      title: '🫖'.repeat(100),
      variants: [{ title: '🍵'.repeat(50), price: 1000 }],
    });
    await market.buy([{ variantId: variants[0].id, quantity: 1 }]);
    expect((await lastCharge()).amount).toBe(1000);
  });

  test.each([
    ['en', 1, 'Mug (coupon applied)'],
    ['es', 2, '2 × Mug (cupón aplicado)'],
  ])("is listed on Stripe's page in its buyer's language: %s", async (language, quantity, name) => {
    await shop.post('/coupons', { code: 'TEN', percentOff: 10 });
    const line = { ...(await shop.list(1000, { title: 'Mug' })), quantity };
    const create = jest.spyOn(market.stripe.v1.checkout.sessions, 'create');
    await market.checkout([line], { couponCode: 'TEN', headers: { 'accept-language': language } });

    expect(create.mock.lastCall[0].line_items).toMatchObject([
      { price_data: { product_data: { name } } },
    ]);
    create.mockRestore();
  });

  test('of something free needs no payment', async () => {
    const purchase = await market.checkout([await shop.list(0, { kind: 'digital' })], {
      shippingAddress: undefined,
    });
    expect([purchase.url, await purchase.status()]).toEqual([null, 'paid']);
    expect(await shop.all('/orders')).toMatchObject([{ total: 0, shippingAddress: null }]);
  });

  test('is found by its number or its buyer', async () => {
    const line = await shop.list(1000);
    const { number } = await (await market.buy([line], { email: 'Mia_W@example.com' })).order();
    await market.buy([line], { email: 'miaxw@example.com' });
    for (const q of [`%23${number}`, 'MIA_W'])
      expect(await shop.all(`/orders?q=${q}`)).toMatchObject([{ number }]);
    expect(await shop.all('/orders', 1)).toHaveLength(2);
  });
});

describe('a checkout is refused', () => {
  test('with a price from the browser', async () => {
    const { variantId } = await shop.list(1000);
    const { body } = await market.tryCheckout(undefined, {
      items: [{ variantId, quantity: 1, price: 1 }],
    });
    expect(body.errors[0].path).toBe('items.0.price');
  });

  test("for one's own product", async () => {
    const line = await shop.list(1000);
    expect((await market.tryCheckout([line], { buyer: shop.seller })).body.code).toBe(
      'own_product',
    );
  });

  test('for a draft, an unknown variant, and a shop that is not verified', async () => {
    const lines = [
      await shop.list(1000, { status: 'draft' }),
      { variantId: 'var_unknown', quantity: 1 },
      await (await market.shop({ outcome: 'pending' })).list(1000),
    ];
    for (const line of lines)
      expect((await market.tryCheckout([line])).body.code).toBe('product_unavailable');
  });

  test.each(['email', 'shippingAddress'])('without %s', async (field) => {
    const { body } = await market.tryCheckout([await shop.list(1000)], { [field]: undefined });
    expect(body.errors[0].path).toBe(field);
  });

  test.each([
    [49, 1, 'Your order total is $0.49. The minimum amount Stripe can charge is $0.50.'],
    [
      50_000_000,
      2,
      'Your order total is $1,000,000.00. The maximum amount Stripe can charge is $999,999.99.',
    ],
  ])('at %i × %i, before Stripe is called', async (price, quantity, detail) => {
    const line = await shop.list(price);
    // Were Stripe called, this would be the answer instead.
    await market.sandbox.faults({ failRequests: { path: '/v1/checkout', status: 500, count: 9 } });
    expect((await market.tryCheckout([{ ...line, quantity }])).body).toMatchObject({
      code: 'amount_out_of_range',
      detail,
    });
  });

  test('by Stripe, whose words for programmers the buyer is spared', async () => {
    const line = await shop.list(1000, { stock: 1 });
    await market.sandbox.faults({ failRequests: { path: '/v1/checkout', status: 400, count: 2 } });
    expect((await market.tryCheckout([line])).body.detail).toBe(
      'Stripe rejected this request. Marketplace support can find the reason in the server log.',
    );
    expect(await shop.stockOf(line)).toBe(1);
  });

  test('while Stripe is down, and holds no stock', async () => {
    const line = await shop.list(1000, { stock: 1 });
    await market.sandbox.faults({ failRequests: { path: '/v1/checkout', status: 500, count: 1 } });
    expect((await market.tryCheckout([line])).body).toMatchObject({
      code: 'stripe_unavailable',
      retryable: true,
    });
    await market.buy([line]);
  });
});
