import { expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';

const market = useMarket();

test("a shop's and a category's counts follow every change, before and after they are joined", async () => {
  const shop = await market.shop();
  const products = [];
  for (const status of ['active', 'active', 'active', 'active', 'draft']) {
    products.push((await shop.list(1000, { status, category: 'Mugs' })).product);
  }
  await shop.send('DELETE', `/products/${products[0].id}`);
  await shop.patch(`/products/${products[1].id}`, { category: 'Bowls' });
  const suspension = { action: 'suspend', ids: [products[2].id], reason: 'Counterfeit' };
  await market.owner.post('/admin/moderation/products', suspension);

  async function counts() {
    const { productCount } = await market.guest().get(`/shops/${shop.id}`);
    const categories = await market.owner.all('/admin/categories');
    return [productCount, ...categories.map(({ name, products: count }) => `${name} ${count}`)];
  }
  expect(await counts()).toEqual([2, 'Bowls 1', 'Mugs 4']);
  await market.runLater('catalogue.join-counts', 0);
  expect(await counts()).toEqual([2, 'Bowls 1', 'Mugs 4']);
  expect(await market.sql('select from product_counts')).toHaveLength(2);
});
