import { z } from 'zod';
import {
  MAX_CATEGORY_DEPTH,
  MAX_DESCRIPTION_LENGTH,
  MAX_OPTIONS,
  MAX_TAGS,
  MAX_TITLE_LENGTH,
  MAX_VARIANTS,
} from '../constants';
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
import { phrase } from './phrases';
import type { RouteTable } from './route';
import { Approval, approvalFields, ShopName } from './sellers';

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

/** From 1 to 5 stars. */
export const Rating = z.object({ average: z.number(), count: z.int() });
export type Rating = z.infer<typeof Rating>;

export const Variant = z.object({
  id: Id,
  /** For a product with options, its values joined by " / ". */
  title: z.string().nullable(),
  /** One for each of the product's options. */
  optionValues: z.array(z.string()),
  sku: z.string().nullable(),
  barcode: z.string().nullable(),
  price: Amount,
  /** The former price. Buyers see it only where it is above `price`. */
  compareAtPrice: Amount.nullable(),
  /** What can be bought now; null is unlimited. */
  stock: z.int().nullable(),
  interval: Interval.nullable(),
  trialDays: z.int().nullable(),
});
export type Variant = z.infer<typeof Variant>;

export const CategoryName = z.object({ slug: z.string(), name: z.string() });
export type CategoryName = z.infer<typeof CategoryName>;

/** A private file that buyers get once they have paid. */
export const ProductFile = z.object({
  id: Id,
  name: z.string(),
  /** In bytes. */
  size: z.int(),
  /** Null if it comes with every variant. */
  variantId: Id.nullable(),
});
export type ProductFile = z.infer<typeof ProductFile>;

export const Product = z.object({
  id: Id,
  slug: z.string(),
  title: z.string(),
  /** Plain text. */
  description: z.string(),
  /** The same with its formatting, sanitised: safe to put in a page as it is. */
  descriptionHtml: z.string(),
  kind: ProductKind,
  status: ProductStatus,
  ...approvalFields,
  /** Null until it has a review. */
  rating: Rating.nullable(),
  currency: z.string(),
  category: CategoryName.extend({
    /** Such as "Home > Ceramics". */
    path: z.string(),
    /** From the top down to itself. */
    trail: z.array(CategoryName),
  }).nullable(),
  tags: z.array(z.string()),
  /** Each one's values are those of the variants, in their order. */
  options: z.array(z.object({ name: z.string(), values: z.array(z.string()) })),
  /** The seller is warned of a variant with this many left, or fewer. Null is never. */
  lowStockAt: z.int().nullable(),
  files: z.array(ProductFile),
  images: z.array(Image),
  variants: z.array(Variant),
  shop: ShopName,
  createdAt: Time,
  updatedAt: Time,
});
export type Product = z.infer<typeof Product>;

export const Stock = wholeNumber(0, 1_000_000_000);

export const Tags = z
  .array(requiredText(100))
  .max(MAX_TAGS, phrase('tooManyTags', { max: MAX_TAGS }));

/** A name, or names from the top down: "Home > Ceramics". What does not exist yet is created. */
export const CategoryPath = text(400)
  .refine(
    (path) => path.split('>').length <= MAX_CATEGORY_DEPTH,
    phrase('categoryTooDeep', { max: MAX_CATEGORY_DEPTH }),
  )
  .refine(
    (path) => path.split('>').every((name) => name.trim().length <= 100),
    phrase('categoryTooLong'),
  );

const PerOption = z
  .array(requiredText(100))
  .max(MAX_OPTIONS, phrase('tooManyOptions', { max: MAX_OPTIONS }));

export const NewVariant = z.strictObject({
  price: Amount,
  compareAtPrice: Amount.nullish(),
  /** Ignored where the product has options. */
  title: text(310).nullish(),
  /** One for each of `optionNames`. No two variants have the same. */
  optionValues: PerOption.optional(),
  sku: text(100).nullish(),
  /** Lets buyers find the same article in other shops. */
  barcode: Barcode.nullish(),
  stock: Stock.nullish(),
  interval: Interval.nullish(),
  trialDays: wholeNumber(0, 730).nullish(),
});
export type NewVariant = z.infer<typeof NewVariant>;

export const VariantChange = NewVariant.partial();
export type VariantChange = z.infer<typeof VariantChange>;

function variantList<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z
    .array(item)
    .min(1, phrase('noPrice'))
    .max(MAX_VARIANTS, phrase('tooManyVariants', { max: MAX_VARIANTS }));
}

export const NewProduct = z.strictObject({
  title: requiredText(MAX_TITLE_LENGTH),
  /** Plain text, shown as it is typed. */
  description: text(MAX_DESCRIPTION_LENGTH).optional(),
  /** In place of `description`. Only text, headings, lists, links, quotes and tables are kept. */
  descriptionHtml: text(MAX_DESCRIPTION_LENGTH).optional(),
  category: CategoryPath.nullish(),
  tags: Tags.optional(),
  /** Such as Size and Colour. */
  optionNames: PerOption.optional(),
  lowStockAt: Stock.nullish(),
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
  stock: z.enum(['low']).optional(),
  approval: Approval.optional(),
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
    summary:
      'Edit a product; a new title gives a new slug, and a `status` restores an archived one',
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
} satisfies RouteTable;
