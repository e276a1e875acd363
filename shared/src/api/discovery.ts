import { z } from 'zod';
import { Amount, Id, pageOf, PageQuery, text, Time } from './fields';
import { CategoryName, Image } from './products';
import type { RouteTable } from './route';
import { ShopName } from './sellers';
import { ProductCard, ProductFilters } from './storefront';

const count = z.int();

/** Each filter is counted with all the others applied, so a count is what choosing it would show. */
export const Facets = z.object({
  /** With every filter applied. */
  total: count,
  /** From about 25,000 matches on, they are counted in a sample. */
  isEstimate: z.boolean(),
  /** What was searched for in place of `q`, if `q` as typed finds nothing. */
  correctedTo: z.string().nullable(),
  /** The chosen category, from the top down to itself. */
  trail: z.array(CategoryName),
  /** Those right under the chosen category, or the top ones. The fullest first. */
  categories: z.array(CategoryName.extend({ count })),
  /** The fullest twenty, and the chosen one. */
  shops: z.array(ShopName.extend({ count })),
  /** Up to five ranges, fit for `minPrice` and `maxPrice`. The last has no upper end. */
  prices: z.array(z.object({ min: Amount, max: Amount.nullable(), count })),
  inStock: count,
});
export type Facets = z.infer<typeof Facets>;

export const Suggestions = z.object({
  correctedTo: z.string().nullable(),
  products: z.array(ProductCard),
  categories: z.array(CategoryName.extend({ path: z.string() })),
  shops: z.array(ShopName),
});
export type Suggestions = z.infer<typeof Suggestions>;

export const Category = CategoryName.extend({
  /** Its name after those above it, such as "Home > Ceramics". */
  path: z.string(),
  /** The picture of its newest product. */
  image: Image.nullable(),
});
export type Category = z.infer<typeof Category>;

export const CategoryDetail = CategoryName.extend({
  path: z.string(),
  /** From the top down to itself. */
  trail: z.array(CategoryName),
  /** Those with something on sale. */
  children: z.array(Category),
});
export type CategoryDetail = z.infer<typeof CategoryDetail>;

export const CategoriesQuery = PageQuery.extend({
  /** The top categories unless `all` is given. */
  depth: z.enum(['top', 'all']).optional(),
  /** Part of the path. */
  q: text(200).optional(),
});
export type CategoriesQuery = z.infer<typeof CategoriesQuery>;

const FavouriteIds = z.object({ productIds: z.array(Id) });

export const discoveryApi = {
  'GET /search/facets': {
    summary: 'How many products each filter would leave',
    access: 'anyone',
    query: ProductFilters,
    response: Facets,
  },
  'GET /search/suggestions': {
    summary: 'A few products, categories and shops for what has been typed so far',
    access: 'anyone',
    query: z.object({ q: text(200).default('') }),
    response: Suggestions,
  },
  'GET /products/:idOrSlug/related': {
    summary: 'Up to eight products like this one',
    access: 'anyone',
    response: z.object({ data: z.array(ProductCard) }),
  },
  'GET /categories': {
    summary: 'Categories with something on sale in or under them, by path',
    access: 'anyone',
    query: CategoriesQuery,
    response: pageOf(Category),
  },
  'GET /categories/:slug': {
    summary: 'A category, with those above and right under it',
    access: 'anyone',
    response: CategoryDetail,
  },
  'GET /sitemap': {
    summary: 'Where each part of the list of all products on sale starts',
    access: 'anyone',
    response: z.object({ starts: z.array(Id) }),
  },
  'GET /sitemap/:start': {
    summary: 'The addresses of up to 10,000 products on sale',
    access: 'anyone',
    response: z.object({ products: z.array(z.object({ slug: z.string(), updatedAt: Time })) }),
  },
  'GET /favourites': {
    summary: 'My favourites that are on sale, the latest first',
    access: 'signed-in',
    query: PageQuery,
    response: pageOf(ProductCard),
  },
  'GET /favourites/ids': {
    summary: 'The ids of all my favourites',
    access: 'signed-in',
    response: FavouriteIds,
  },
  'PUT /favourites/:productId': {
    summary: 'Make a product a favourite',
    access: 'signed-in',
    response: FavouriteIds,
  },
  'DELETE /favourites/:productId': {
    summary: 'Make a product a favourite no longer',
    access: 'signed-in',
    response: FavouriteIds,
  },
} satisfies RouteTable;
