import { z } from 'zod';
import { Amount, Id, pageOf, PageQuery, text, Time } from './fields';
import { CategoryName, Image } from './products';
import type { RouteTable } from './route';
import { ShopName } from './sellers';
import { ProductCard, ProductFilters } from './storefront';

const count = z.int();

/**
 * Product counts for each filter value. Each count applies all the other filters, so it equals the
 * number of results if that value is selected.
 */
export const Facets = z.object({
  /** The number of results with all filters applied. */
  total: count,
  /** Whether the counts are estimated from a sample, which happens above about 25,000 results. */
  isEstimate: z.boolean(),
  /** The corrected search term, if `q` as typed had no results. */
  correctedTo: z.string().nullable(),
  /** The breadcrumb of the selected category, from the top level down. */
  trail: z.array(CategoryName),
  /**
   * The subcategories of the selected category, or the top-level categories. Those with the most
   * results come first.
   */
  categories: z.array(CategoryName.extend({ count })),
  /** The 20 shops with the most results, plus the selected shop. */
  shops: z.array(ShopName.extend({ count })),
  /** Up to five price ranges to use as `minPrice` and `maxPrice`. The last has no maximum. */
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
  /** The category's full path, such as "Home > Ceramics". */
  path: z.string(),
  /** The image of the category's newest product. */
  image: Image.nullable(),
});
export type Category = z.infer<typeof Category>;

export const CategoryDetail = CategoryName.extend({
  path: z.string(),
  /** The category's breadcrumb, from the top level down. */
  trail: z.array(CategoryName),
  /** The subcategories that have products for sale. */
  children: z.array(Category),
});
export type CategoryDetail = z.infer<typeof CategoryDetail>;

export const CategoriesQuery = PageQuery.extend({
  /** Set to `all` to include subcategories. Defaults to `top`. */
  depth: z.enum(['top', 'all']).optional(),
  /** Filters to categories whose path contains this text. */
  q: text(200).optional(),
});
export type CategoriesQuery = z.infer<typeof CategoriesQuery>;

const FavouriteIds = z.object({ productIds: z.array(Id) });

export const discoveryApi = {
  'GET /search/facets': {
    summary: 'Retrieve search facets',
    description: 'Returns the number of products that match each filter value.',
    access: 'anyone',
    query: ProductFilters,
    response: Facets,
  },
  'GET /search/suggestions': {
    summary: 'Retrieve search suggestions',
    description: 'Returns a few products, categories and shops that match a partial query.',
    access: 'anyone',
    query: z.object({ q: text(200).default('') }),
    response: Suggestions,
  },
  'GET /products/:idOrSlug/related': {
    summary: 'List related products',
    description: 'Returns up to eight similar products.',
    access: 'anyone',
    response: z.object({ data: z.array(ProductCard) }),
  },
  'GET /categories': {
    summary: 'List categories',
    description:
      'Returns categories that have products for sale, directly or in a subcategory, sorted by path.',
    access: 'anyone',
    query: CategoriesQuery,
    response: pageOf(Category),
  },
  'GET /categories/:slug': {
    summary: 'Retrieve a category',
    description: 'Includes its parent categories and direct subcategories.',
    access: 'anyone',
    response: CategoryDetail,
  },
  'GET /sitemap': {
    summary: 'List sitemap pages',
    description: 'Returns the starting ID of each page of the product sitemap.',
    access: 'anyone',
    response: z.object({ starts: z.array(Id) }),
  },
  'GET /sitemap/:start': {
    summary: 'Retrieve a sitemap page',
    description: 'Returns the slugs of up to 10,000 products for sale.',
    access: 'anyone',
    response: z.object({ products: z.array(z.object({ slug: z.string(), updatedAt: Time })) }),
  },
  'GET /favourites': {
    summary: 'List your favourites',
    description: 'Returns those that are currently for sale, most recently added first.',
    access: 'signed-in',
    query: PageQuery,
    response: pageOf(ProductCard),
  },
  'GET /favourites/ids': {
    summary: 'List the IDs of your favourites',
    access: 'signed-in',
    response: FavouriteIds,
  },
  'PUT /favourites/:productId': {
    summary: 'Add a product to your favourites',
    access: 'signed-in',
    response: FavouriteIds,
  },
  'DELETE /favourites/:productId': {
    summary: 'Remove a product from your favourites',
    access: 'signed-in',
    response: FavouriteIds,
  },
} satisfies RouteTable;
