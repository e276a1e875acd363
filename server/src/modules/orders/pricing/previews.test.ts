import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { addressIn } from '../../../../test/purchase';
import { unique } from '../../../../test/shop';

const FEES = { commissionFixed: 40, commissionMinimum: 100, buyerFeePercent: 5, buyerFeeFixed: 70 };
const STRIPE_FEE = { stripeFeePercent: 2.9, stripeFeeFixed: 30 };

describe('what a seller is told they receive', () => {
  const market = useMarket();
  const POST = { name: 'Post', amount: 500 };
  const taxOf = (percent, more = {}) => ({ country: 'US', percent, inclusive: false, ...more });

  test.each([
    ['a percentage and a fixed amount', { price: 4000 }, {}, 440, 3560],
    ['the minimum', { price: 500 }, {}, 100, 400],
    ['a price below the minimum', { price: 60 }, {}, 60, 0],
    [
      'tax inside the price',
      { price: 12_000 },
      { tax: taxOf(20, { inclusive: true }) },
      1040,
      10_960,
    ],
    [
      'shipping and regional tax',
      { price: 1999 },
      { shipping: POST, tax: taxOf(8.875, { region: 'OR', onShipping: true }) },
      240,
      2481,
    ],
    ['free shipping', { price: 5000 }, { shipping: { ...POST, freeAbove: 5000 } }, 540, 4460],
    [
      'a shop that only ships abroad',
      { price: 2000 },
      { shipping: { ...POST, countries: ['FR'] } },
      240,
      2260,
    ],
    [
      'a download, which is not shipped',
      { price: 2000, kind: 'digital' },
      { shipping: POST },
      240,
      1760,
    ],
    ['the shop’s own rate', { price: 2000 }, { rate: { percent: 7.5, fixed: 0 } }, 150, 1850],
    [
      'a subscription with shipping and tax',
      { price: 3000, interval: 'month' },
      { shipping: POST, tax: taxOf(5) },
      300,
      3350,
    ],
    [
      'a subscription that Stripe cannot charge exactly',
      { price: 100_000, interval: 'year' },
      { shipping: { ...POST, amount: 7000 } },
      10_005,
      96_995,
    ],
  ])('is what arrives: %s', async (_name, { price, kind, interval }, rates, commission, share) => {
    await market.owner.patch('/admin/settings', FEES);
    const shop = await market.shop();
    if (rates.shipping) await shop.post('/shipping-rates', rates.shipping);
    if (rates.tax) await shop.post('/tax-rates', rates.tax);
    if (rates.rate)
      await market.owner.post('/admin/commission-rates', { ...rates.rate, sellerId: shop.id });

    const { country, region, data } = await shop.post('/commission/preview', {
      kind,
      variants: [{ price, interval }],
    });
    expect(data).toMatchObject([{ commission, sellerShare: share }]);

    const purchase = await market.buy([await shop.list(price, { kind, interval })], {
      buyer: interval && (await market.person()),
      shippingAddress: addressIn(country, region ?? undefined),
    });
    const { price: _price, interval: _interval, ...promised } = data[0];
    expect(await shop.sellerOrderOf(purchase)).toMatchObject(promised);
    expect(await shop.balance()).toBe(share);
  });

  test('follows the nearest category of a typed path, and then the shop’s plan', async () => {
    const shop = await market.shop();
    const top = unique('Home ');
    await market.owner.post('/admin/commission-rates', { category: top, percent: 20, fixed: 0 });
    await market.owner.post('/admin/commission-rates', {
      category: `${top} > Ceramics`,
      percent: 0,
    });
    const termsIn = async (category) =>
      (await shop.post('/commission/preview', { category, variants: [] })).terms;

    expect(await termsIn(` ${top.toUpperCase()}>ceramics > Mugs`)).toMatchObject({
      percent: 0,
      fixed: 0,
    });
    expect((await termsIn(`${top} > Ceramics and glass`)).percent).toBe(20);
    for (const other of [`${top}ware`, 'Ceramics', ''])
      expect((await termsIn(other)).percent).toBe(10);

    await market.sql(`update sellers set plan_commission_percent = 4 where id = '${shop.id}'`);
    expect(await termsIn(top)).toMatchObject({ percent: 4, fixed: 0 });
  });
});

describe.each([
  ['platform', { sellerNet: 400, net: 148 }],
  ['seller', { sellerNet: 353, net: 195 }],
])('what the owner is told they keep, in %s mode,', (connectMode, kept) => {
  const market = useMarket({ connectMode });
  const preview = async (body) =>
    (await market.owner.post('/admin/commission/preview', { ...STRIPE_FEE, ...body })).data;

  test('is what arrives, and previewing saves nothing', async () => {
    expect(await preview({ ...FEES, prices: [500] })).toEqual([
      { price: 500, total: 595, commission: 100, buyerFee: 95, stripeFee: 47, ...kept },
    ]);
    expect(await preview({ prices: [300] })).toMatchObject([
      { total: 300, net: connectMode === 'platform' ? -9 : 30 },
    ]);

    await market.owner.patch('/admin/settings', FEES);
    const shop = await market.shop();
    await market.buy([await shop.list(500)]);
    expect({ sellerNet: await shop.balance(), net: await market.balance() }).toEqual(kept);
  });
});
