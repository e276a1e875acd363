import { z } from 'zod';
import { MAX_IMAGE_BYTES, MAX_VARIANTS } from '../constants';
import {
  Amount,
  Barcode,
  Id,
  pageOf,
  requiredText,
  SearchQuery,
  text,
  Time,
  wholeNumber,
} from './fields';
import type { RouteTable } from './route';
import { ShopName } from './sellers';

export const ProductKind = z.enum(['physical', 'digital', 'service']);
export type ProductKind = z.infer<typeof ProductKind>;

export const ProductStatus = z.enum(['active', 'draft', 'archived']);
export type ProductStatus = z.infer<typeof ProductStatus>;

export const Interval = z.enum(['month', 'year']);
export type Interval = z.infer<typeof Interval>;

export const Image = z.object({
  id: Id,
  /** A path on this site, as are those in `srcSet`. */
  url: z.string(),
  srcSet: z.string(),
  alt: z.string(),
  width: z.int(),
  height: z.int(),
});
export type Image = z.infer<typeof Image>;

export const Variant = z.object({
  id: Id,
  title: z.string().nullable(),
  sku: z.string().nullable(),
  barcode: z.string().nullable(),
  price: Amount,
  /** What can be bought now; null is unlimited. */
  stock: z.int().nullable(),
  interval: Interval.nullable(),
  trialDays: z.int().nullable(),
});
export type Variant = z.infer<typeof Variant>;

export const Product = z.object({
  id: Id,
  slug: z.string(),
  title: z.string(),
  /** Plain text. */
  description: z.string(),
  kind: ProductKind,
  status: ProductStatus,
  currency: z.string(),
  category: z.object({ slug: z.string(), name: z.string() }).nullable(),
  images: z.array(Image),
  variants: z.array(Variant),
  shop: ShopName,
  createdAt: Time,
});
export type Product = z.infer<typeof Product>;

export const NewVariant = z.strictObject({
  price: Amount,
  title: text(100).nullish(),
  sku: text(64).nullish(),
  /** Lets buyers find the same article in other shops. */
  barcode: Barcode.nullish(),
  stock: wholeNumber(0, 1_000_000_000).nullish(),
  interval: Interval.nullish(),
  trialDays: wholeNumber(0, 730).nullish(),
});
export type NewVariant = z.infer<typeof NewVariant>;

export const VariantChange = NewVariant.partial();
export type VariantChange = z.infer<typeof VariantChange>;

function variantList<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z
    .array(item)
    .min(1, 'Give the product a price.')
    .max(MAX_VARIANTS, `A product has at most ${MAX_VARIANTS} variants.`);
}

export const NewProduct = z.strictObject({
  title: requiredText(200),
  description: text(10_000).optional(),
  /** A name. A category that does not exist yet is created. */
  category: text(60).nullish(),
  kind: ProductKind.optional(),
  status: z.enum(['active', 'draft']).optional(),
  variants: variantList(NewVariant),
});
export type NewProduct = z.infer<typeof NewProduct>;

export const ProductChange = NewProduct.extend({
  /**
   * The whole list, in order. One with an `id` keeps the fields that are left out, one without is
   * added, and one that is not listed is removed.
   */
  variants: variantList(NewVariant.extend({ id: Id.optional() })),
}).partial();
export type ProductChange = z.infer<typeof ProductChange>;

export const OwnProductsQuery = SearchQuery.extend({
  /** Active and draft products unless given. */
  status: ProductStatus.optional(),
});
export type OwnProductsQuery = z.infer<typeof OwnProductsQuery>;

export const productsApi = {
  'POST /sellers/:sellerId/products': {
    summary: 'List a product',
    access: 'shop-member',
    body: NewProduct,
    status: 201,
    response: Product,
  },
  'GET /sellers/:sellerId/products': {
    summary: "The shop's products, drafts too, newest first",
    access: 'shop-member',
    query: OwnProductsQuery,
    response: pageOf(Product),
  },
  'GET /sellers/:sellerId/products/:productId': {
    summary: "One of the shop's products, whatever its status",
    access: 'shop-member',
    response: Product,
  },
  'PATCH /sellers/:sellerId/products/:productId': {
    summary: 'Edit a product; a `status` also restores an archived one',
    access: 'shop-member',
    body: ProductChange,
    response: Product,
  },
  'DELETE /sellers/:sellerId/products/:productId': {
    summary: 'Archive a product; its subscriptions go on',
    access: 'shop-member',
    response: Product,
  },
  'PATCH /sellers/:sellerId/variants/:variantId': {
    summary: "Change one variant's price or stock",
    access: 'shop-member',
    body: VariantChange,
    response: Variant,
  },
  'POST /sellers/:sellerId/products/:productId/images': {
    summary: 'Add a picture: JPEG, PNG, WebP, GIF or AVIF',
    access: 'shop-member',
    upload: { maxBytes: MAX_IMAGE_BYTES },
    body: z.strictObject({ alt: text(200).optional() }),
    status: 201,
    response: Product,
  },
  'DELETE /sellers/:sellerId/products/:productId/images/:imageId': {
    summary: 'Remove a picture',
    access: 'shop-member',
    response: Product,
  },
} satisfies RouteTable;
