import { z } from 'zod';
import { Amount, Barcode, Id, pageOf, PageQuery, text, Time } from './fields';
import { phrase } from './phrases';
import { Image, Interval, Product, Rating } from './products';
import type { RouteTable } from './route';
import { ShopName } from './sellers';
import { ShopFront } from './shop-front';

export const ProductCard = z.object({
  id: Id,
  slug: z.string(),
  title: z.string(),
  /** The price of the cheapest variant, whose `interval` and `trialDays` follow. */
  price: Amount,
  /** Its former price, if that was higher. */
  compareAtPrice: Amount.nullable(),
  interval: Interval.nullable(),
  trialDays: z.int().nullable(),
  /** Whether another variant costs more. */
  priceVaries: z.boolean(),
  currency: z.string(),
  soldOut: z.boolean(),
  /** Its shop is, so it cannot be bought. */
  isOnHoliday: z.boolean(),
  rating: Rating.nullable(),
  image: Image.nullable(),
  shop: ShopName,
});
export type ProductCard = z.infer<typeof ProductCard>;

const AmountInQuery = z.coerce.number(phrase('number')).pipe(Amount);

export const ProductFilters = z.object({
  q: text(200).optional(),
  /** A category's slug. Those under it count too. */
  category: text(100).optional(),
  /** A shop's slug. */
  shop: text(100).optional(),
  billing: z.enum(['once', 'recurring']).optional(),
  /** Both count in, and go by the card's `price`. */
  minPrice: AmountInQuery.optional(),
  maxPrice: AmountInQuery.optional(),
  /** `true` leaves out what is sold out. */
  inStock: z.stringbool(phrase('boolean')).optional(),
});
export type ProductFilters = z.infer<typeof ProductFilters>;

export const ProductsQuery = ProductFilters.extend({
  ...PageQuery.shape,
  /** By default the best match with `q`, else the newest. */
  sort: z.enum(['relevance', 'newest', 'price_asc', 'price_desc']).optional(),
});
export type ProductsQuery = z.infer<typeof ProductsQuery>;

export const Shop = ShopName.extend({
  description: z.string(),
  country: z.string(),
  productCount: z.int(),
  /** Of all its products' reviews. */
  rating: Rating.nullable(),
  ...ShopFront.pick({ banner: true, logo: true, isOnHoliday: true }).shape,
  /** Pictures of up to three of its newest products. */
  images: z.array(Image),
  createdAt: Time,
});
export type Shop = z.infer<typeof Shop>;

export const ShopDetails = Shop.extend(ShopFront.shape);
export type ShopDetails = z.infer<typeof ShopDetails>;

/** A variant as one shop offers it. */
export const Listing = z.object({
  variantId: Id,
  productSlug: z.string(),
  title: z.string(),
  variantTitle: z.string().nullable(),
  image: Image.nullable(),
  shop: ShopName,
  unitPrice: Amount,
  /** How many can be had; null is unlimited. */
  stock: z.int().nullable(),
});
export type Listing = z.infer<typeof Listing>;

export const OffersQuery = PageQuery.extend({ barcode: Barcode });
export type OffersQuery = z.infer<typeof OffersQuery>;

export const storefrontApi = {
  'GET /products': {
    summary: 'Browse or search what is on sale',
    access: 'anyone',
    query: ProductsQuery,
    response: pageOf(ProductCard),
  },
  'GET /products/:idOrSlug': {
    summary: 'A product that is on sale; a former slug finds it too',
    access: 'anyone',
    response: Product,
  },
  'GET /offers': {
    summary: 'Every shop that has an article in stock, cheapest first',
    access: 'anyone',
    query: OffersQuery,
    response: pageOf(Listing),
  },
  'GET /shops': {
    summary: 'Verified shops with something on sale, newest first',
    access: 'anyone',
    query: PageQuery,
    response: pageOf(Shop),
  },
  'GET /shops/:idOrSlug': {
    summary: 'A verified shop, with its policies',
    access: 'anyone',
    response: ShopDetails,
  },
} satisfies RouteTable;
