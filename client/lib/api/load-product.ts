import type { ProductOnSale } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { isSoldOut } from '../buying';
import { load } from './server';

/** A product as this visitor can buy it: what their own unpaid checkout holds is not sold out. */
export async function loadProductToBuy(idOrSlug: string): Promise<ProductOnSale> {
  const product = await load('GET /products/:idOrSlug', { params: { idOrSlug } });
  if (!product.variants.some(isSoldOut)) return product;
  const { data: reserved } = await load('GET /cart/reserved');
  const variants = product.variants.map((variant) => {
    const own = reserved.filter(({ variantId }) => variantId === variant.id);
    const { stock } = variant;
    return {
      ...variant,
      stock: stock === null ? null : stock + sum(own.map(({ quantity }) => quantity)),
    };
  });
  return { ...product, variants };
}
