import { z } from 'zod';
import { MAX_BULK_PRODUCTS, MAX_DIGITAL_FILE_BYTES, MAX_IMAGE_BYTES } from '../constants';
import { Amount, Id, pageOf, PageQuery, text } from './fields';
import { phrase } from './phrases';
import { CategoryPath, Image, Product, ProductStatus, Stock, Tags } from './products';
import type { RouteTable } from './route';

const PERCENT = phrase('priceChangePercent');

export const PriceChange = z.union(
  [
    z.strictObject({ to: Amount }),
    /** Below zero it lowers the price. The result is rounded half up. */
    z.strictObject({
      byPercent: z.number(PERCENT).min(-100, PERCENT).max(1000, PERCENT).multipleOf(0.01, PERCENT),
    }),
  ],
  phrase('priceOrPercent'),
);
export type PriceChange = z.infer<typeof PriceChange>;

/** What is left out stays as it is. `price` and `stock` apply to every variant. */
export const BulkEdit = z.strictObject({
  productIds: z
    .array(Id)
    .min(1, phrase('noProduct'))
    .max(MAX_BULK_PRODUCTS, phrase('tooManyProducts', { max: MAX_BULK_PRODUCTS })),
  status: ProductStatus.optional(),
  category: CategoryPath.nullish(),
  addTags: Tags.optional(),
  removeTags: Tags.optional(),
  price: PriceChange.optional(),
  stock: Stock.nullish(),
});
export type BulkEdit = z.infer<typeof BulkEdit>;

export const LowStock = z.object({
  productId: Id,
  variantId: Id,
  title: z.string(),
  variantTitle: z.string().nullable(),
  sku: z.string().nullable(),
  image: Image.nullable(),
  stock: z.int(),
});
export type LowStock = z.infer<typeof LowStock>;

export const ImageOrder = z.strictObject({
  /** The first is the cover. Pictures that are not listed follow in their present order. */
  images: z.array(z.strictObject({ id: Id, alt: text(200).optional() })).max(100),
});
export type ImageOrder = z.infer<typeof ImageOrder>;

export const productToolsApi = {
  'POST /sellers/:sellerId/products/:productId/duplicate': {
    summary: 'Copy a product as a draft, with its pictures and files but no SKUs or barcodes',
    access: 'shop-member',
    status: 201,
    response: Product,
  },
  'PATCH /sellers/:sellerId/products': {
    summary: 'Make one change to many products: to all of them, or to none',
    access: 'shop-member',
    body: BulkEdit,
    response: z.object({ data: z.array(Product) }),
  },
  'GET /sellers/:sellerId/low-stock': {
    summary: 'Variants of active products that are running out, the emptiest first',
    access: 'shop-member',
    query: PageQuery,
    response: pageOf(LowStock),
  },
  'POST /sellers/:sellerId/products/:productId/images': {
    summary: 'Add a picture: JPEG, PNG, WebP, GIF or AVIF',
    access: 'shop-member',
    upload: { maxBytes: MAX_IMAGE_BYTES },
    body: z.strictObject({ alt: text(200).optional() }),
    status: 201,
    response: Product,
  },
  'PATCH /sellers/:sellerId/products/:productId/images': {
    summary: 'Put the pictures in order, and change their alt texts',
    access: 'shop-member',
    body: ImageOrder,
    response: Product,
  },
  'DELETE /sellers/:sellerId/products/:productId/images/:imageId': {
    summary: 'Remove a picture',
    access: 'shop-member',
    response: Product,
  },
  'POST /sellers/:sellerId/products/:productId/files': {
    summary: 'Add a private file for buyers of the product, or of one variant',
    access: 'shop-member',
    upload: { maxBytes: MAX_DIGITAL_FILE_BYTES, toDisk: true },
    body: z.strictObject({ variantId: Id.optional() }),
    status: 201,
    response: Product,
  },
  'DELETE /sellers/:sellerId/products/:productId/files/:productFileId': {
    summary: 'Remove a file; earlier buyers lose it too',
    access: 'shop-member',
    response: Product,
  },
} satisfies RouteTable;
