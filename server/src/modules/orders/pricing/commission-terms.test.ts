import { beforeAll, expect, test } from '@jest/globals';
import { eq } from 'drizzle-orm';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { sellers } from '../../people/sellers/tables';

const market = useMarket();
beforeAll(() =>
  market.owner.patch('/admin/settings', { commissionFixed: 30, commissionMinimum: 50 }),
);

const setRate = (rate) => market.owner.post('/admin/commission-rates', rate);
const termsIn = async (shop, path) =>
  (await shop.get('/commission')).categories.find(({ name }) => name === path);

test('each term comes from the shop, its plan, the nearest category or the default', async () => {
  const shop = await market.shop();
  const top = unique('Home ');
  const name = `${top} > Table`;
  await setRate({ category: top, percent: 20, fixed: 70 });
  await setRate({ category: name, percent: 15 });
  expect(await termsIn(shop, name)).toEqual({ name, percent: 15, fixed: 70, minimum: 50 });

  await market.deps.db
    .update(sellers)
    .set({ planCommissionPercent: 4 })
    .where(eq(sellers.id, shop.id));
  expect(await shop.get('/commission')).toMatchObject({
    percent: 4,
    fixed: 30,
    sources: { percent: 'plan', fixed: 'default' },
  });
  expect(await termsIn(shop, top)).toEqual({ name: top, percent: 4, fixed: 70, minimum: 50 });

  await setRate({ sellerId: shop.id, percent: 6, fixed: 0 });
  expect(await shop.get('/commission')).toEqual({
    percent: 6,
    fixed: 0,
    minimum: 50,
    sources: { percent: 'shop', fixed: 'shop', minimum: 'default' },
    categories: [],
  });
});

test('a rate keeps an amount that is omitted, and inherits one that is null', async () => {
  const category = unique('Books ');
  await setRate({ category, percent: 5, fixed: 40, minimum: 100 });
  expect(await setRate({ category, percent: 6 })).toMatchObject({ fixed: 40, minimum: 100 });
  expect(await setRate({ category, percent: 6, fixed: null })).toMatchObject({
    fixed: null,
    minimum: 100,
  });
});

test('subcategories keep the terms that they inherited from a deleted category', async () => {
  const shop = await market.shop();
  const [top, plain, own] = [unique('Garden '), unique('Pots '), unique('Seeds ')];
  await setRate({ category: top, percent: 20, fixed: 70, minimum: 200 });
  await setRate({ category: `${top} > ${own}`, percent: 5, minimum: 0 });
  await shop.list(1000, { category: `${top} > ${plain}` });

  const found = await market.owner.all(`/admin/categories?q=${encodeURIComponent(top)}`);
  expect(found.find(({ name }) => name === own)).toMatchObject({
    ownFixed: null,
    inheritedFixed: 70,
    ownMinimum: 0,
    inheritedMinimum: 200,
  });
  await market.owner.call(
    'DELETE',
    `/admin/categories/${found.find(({ path }) => path === top).id}`,
  );
  expect(await termsIn(shop, plain)).toMatchObject({ percent: 20, fixed: 70, minimum: 200 });
  expect(await termsIn(shop, own)).toMatchObject({ percent: 5, fixed: 70, minimum: 0 });
});

test('an amount that Stripe could not charge is refused', async () => {
  const errorOf = async (...request) => (await market.owner.send(...request)).body.errors[0].path;
  const rate = { category: 'Toys', percent: 5, minimum: 100_000_000 };
  expect(await errorOf('POST', '/admin/commission-rates', rate)).toBe('minimum');
  expect(await errorOf('PATCH', '/admin/settings', { buyerFeeFixed: 100_000_000 })).toBe(
    'buyerFeeFixed',
  );
});
