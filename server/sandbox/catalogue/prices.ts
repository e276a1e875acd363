import { z } from 'zod';
import { listPage, matches, pageParams } from '../api/lists';
import { operation, retrieval, type Call, type Operation } from '../api/operation';
import { boolean, integer, mergeMetadata, metadata, text, unsettable } from '../api/params';
import { invalid, mustFind } from '../errors';
import { newRow } from '../ids';
import { checkAmount, currency } from '../money/currencies';
import type { PriceRow } from './rows';
import { renderPrice } from './views';

/** The longest billing period, three years, expressed in each interval. */
const MAX_INTERVALS = { day: 1095, week: 156, month: 36, year: 3 };

const recurring = z
  .strictObject({
    interval: z.enum(['day', 'week', 'month', 'year']),
    interval_count: integer(1).default(1),
  })
  .refine(
    (value) => value.interval_count <= MAX_INTERVALS[value.interval],
    'the billing period can be at most three years',
  );

/** The parameters shared by standalone prices and inline `price_data`. */
export const priceTerms = z.strictObject({
  currency,
  unit_amount: integer(),
  recurring: recurring.optional(),
});

const createParams = priceTerms.extend({
  product: text(),
  active: boolean.optional(),
  nickname: text().optional(),
  metadata: metadata.optional(),
});

const updateParams = z
  .strictObject({ active: boolean, nickname: unsettable(text()), metadata: unsettable(metadata) })
  .partial();

const listParams = pageParams.extend({
  product: text().optional(),
  active: boolean.default(true),
  currency: currency.optional(),
});

export const priceOperations: Operation[] = [
  operation('post', '/v1/prices', createParams, (call, params) =>
    renderPrice(createPrice(call, params)),
  ),
  operation('post', '/v1/prices/:id', updateParams, (call, params) =>
    renderPrice(updatePrice(call, params)),
  ),
  retrieval('/v1/prices/:id', (store) => store.prices, renderPrice),
  operation('get', '/v1/prices', listParams, ({ sandbox, owner }, params) =>
    listPage(params, {
      url: '/v1/prices',
      table: sandbox.store.prices,
      owner,
      indexes: [['product', params.product]],
      where: (price) =>
        !price.isInline &&
        price.active === params.active &&
        matches(params.currency, price.currency),
      render: renderPrice,
    }),
  ),
];

export function createPrice(
  { sandbox, owner }: Call,
  params: z.output<typeof createParams>,
  { isInline = false }: { isInline?: boolean } = {},
): PriceRow {
  checkAmount(params.unit_amount, params.currency, 'unit_amount');
  return sandbox.store.prices.put({
    ...newRow(sandbox, 'price', owner),
    product: mustFind(sandbox.store.products, owner, params.product, 'product').id,
    currency: params.currency,
    unitAmount: params.unit_amount,
    recurring: params.recurring ?? null,
    active: params.active ?? !isInline,
    nickname: params.nickname ?? null,
    metadata: mergeMetadata({}, params.metadata),
    isInline,
  });
}

function updatePrice(
  { sandbox: { store }, owner, id }: Call,
  params: z.output<typeof updateParams>,
): PriceRow {
  const price = mustFind(store.prices, owner, id);
  if (params.active === false && store.products.follow(price.product, owner).defaultPrice === id) {
    throw invalid("This price cannot be archived while it is its product's default.", {
      param: 'active',
    });
  }
  return store.prices.update(price, {
    ...params,
    metadata: mergeMetadata(price.metadata, params.metadata),
  });
}
