import type { Call } from '../api/operation';
import { createPrice } from '../catalogue/prices';
import { createProduct } from '../catalogue/products';
import type { Line, PriceRow, Recurrence } from '../catalogue/rows';
import { invalid, mustFind } from '../errors';
import { newId } from '../ids';
import type { LineItemParams } from './params';

export interface PricedLine {
  line: Line;
  currency: string;
  recurring: Recurrence | null;
}

export function priceLine(call: Call, item: LineItemParams, param: string): PricedLine {
  const { id, product, unitAmount, currency, recurring } = priceOf(call, item, param);
  const { name } = call.sandbox.store.products.follow(product, call.owner);
  const { quantity } = item;
  return {
    line: { id: newId('li'), price: id, quantity, name, amount: unitAmount * quantity },
    currency,
    recurring,
  };
}

function priceOf(call: Call, item: LineItemParams, param: string): PriceRow {
  if (item.price && !item.price_data) {
    const price = mustFind(call.sandbox.store.prices, call.owner, item.price, `${param}[price]`);
    if (!price.active)
      throw invalid(`The price '${price.id}' is not active.`, { param: `${param}[price]` });
    requireActiveProduct(call, price.product, `${param}[price]`);
    return price;
  }
  if (item.price || !item.price_data)
    throw invalid('You must specify exactly one of price or price_data.', { param });

  const { product, product_data: productData, ...terms } = item.price_data;
  const inline = { isInline: true };
  if (product && !productData) {
    requireActiveProduct(call, product, `${param}[price_data][product]`);
    return createPrice(call, { ...terms, product }, inline);
  }
  if (product || !productData)
    throw invalid('You must specify exactly one of product or product_data.', {
      param: `${param}[price_data]`,
    });
  return createPrice(
    call,
    { ...terms, product: createProduct(call, productData, inline).id },
    inline,
  );
}

function requireActiveProduct({ sandbox, owner }: Call, id: string, param: string): void {
  if (!mustFind(sandbox.store.products, owner, id, param).active)
    throw invalid(`The product '${id}' is not active.`, { param });
}
