import { z } from 'zod';
import { listPage, matches, pageParams } from '../api/lists';
import { operation, retrieval, type Call, type Operation } from '../api/operation';
import { boolean, list, mergeMetadata, metadata, text, unsettable, webUrl } from '../api/params';
import { invalid, mustFind } from '../errors';
import { newRow } from '../ids';
import type { ProductRow } from './rows';
import { renderProduct } from './views';

const name = text(250);
const description = text(40_000);
const images = list(webUrl, 8);

/** The parameters of an inline product (`product_data`) in a Checkout Session. */
export const productData = z.strictObject({
  name,
  description: description.optional(),
  images: images.optional(),
  metadata: metadata.optional(),
});

const createParams = productData.extend({
  id: z
    .string()
    .regex(/^[\w-]{1,255}$/, 'expected letters, digits, _ and - only')
    .optional(),
  active: boolean.optional(),
  shippable: boolean.optional(),
  url: webUrl.optional(),
});

const updateParams = z
  .strictObject({
    name,
    description: unsettable(description),
    images: unsettable(images),
    metadata: unsettable(metadata),
    active: boolean,
    shippable: boolean,
    url: unsettable(webUrl),
    default_price: text(),
  })
  .partial();

export const productOperations: Operation[] = [
  operation('post', '/v1/products', createParams, (call, params) =>
    renderProduct(createProduct(call, params)),
  ),
  operation('post', '/v1/products/:id', updateParams, (call, params) =>
    renderProduct(updateProduct(call, params)),
  ),
  retrieval('/v1/products/:id', (store) => store.products, renderProduct),
  operation(
    'get',
    '/v1/products',
    pageParams.extend({ active: boolean.optional() }),
    ({ sandbox, owner }, params) =>
      listPage(params, {
        url: '/v1/products',
        table: sandbox.store.products,
        owner,
        where: (product) => !product.isInline && matches(params.active, product.active),
        render: renderProduct,
      }),
  ),
];

export function createProduct(
  { sandbox, owner }: Call,
  params: z.output<typeof createParams>,
  { isInline = false }: { isInline?: boolean } = {},
): ProductRow {
  const { products } = sandbox.store;
  if (params.id && products.find(owner, params.id)) {
    throw invalid('Product already exists.', { code: 'resource_already_exists', param: 'id' });
  }
  const row = newRow(sandbox, 'prod', owner);
  return products.put({
    ...row,
    id: params.id ?? row.id,
    name: params.name,
    description: params.description ?? null,
    active: params.active ?? !isInline,
    images: params.images ?? [],
    url: params.url ?? null,
    shippable: params.shippable ?? null,
    defaultPrice: null,
    metadata: mergeMetadata({}, params.metadata),
    updated: row.created,
    isInline,
  });
}

function updateProduct(
  { sandbox: { store, clock }, owner, id }: Call,
  params: z.output<typeof updateParams>,
): ProductRow {
  const product = mustFind(store.products, owner, id);
  const {
    default_price: defaultPrice,
    images: newImages,
    metadata: newMetadata,
    ...plain
  } = params;
  if (defaultPrice) {
    const price = mustFind(store.prices, owner, defaultPrice, 'default_price');
    if (price.product !== id || !price.active) {
      throw invalid("The default price must be one of the product's active prices.", {
        param: 'default_price',
      });
    }
  }
  return store.products.update(product, {
    ...plain,
    defaultPrice: defaultPrice ?? product.defaultPrice,
    images: newImages === undefined ? product.images : (newImages ?? []),
    metadata: mergeMetadata(product.metadata, newMetadata),
    updated: clock.now(),
  });
}
