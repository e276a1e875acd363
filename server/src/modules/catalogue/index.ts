// Products, inventory, media, categories, search, the storefront and imports.
import type { Feature } from '../../infra/feature';
import { imports } from './imports/feature';
import { products } from './products/feature';
import { search } from './search/feature';
import { storefront } from './storefront/feature';
import { stripeSync } from './stripe-sync/feature';

export const catalogueFeatures: Feature[] = [products, stripeSync, search, storefront, imports];

export { ensureCategories, isWithin, keyOf, placeUnder, tidyPath } from './categories/categories';
export { CategoryTree } from './categories/category-tree';
export { addArranged, lockTree, rearrange, renewSlug } from './categories/rearrange-categories';
export { suggestPaths } from './categories/suggest-paths';
export { lockStock, returnStock, takeStock } from './inventory/stock';
export { keyOfFile } from './media/files';
export { type MovedProduct, moveProducts } from './products/move-products';
export {
  canBeSold,
  describeHoliday,
  findOffers,
  findOffersFor,
  findOffersOfArticle,
  nameOf,
  type Offer,
  toListing,
} from './products/offers';
export { countProducts } from './products/product-counts';
export {
  findOwnProducts,
  findVariantsByProduct,
  getProductOnSale,
  isKnownAs,
  isOnSale,
  isPublished,
  selectProducts,
} from './products/queries';
export { interpret } from './search/interpret';
export { browseProducts } from './storefront/browse-products';
export { getShop } from './storefront/browse-shops';
export { STRIPE_MAX_NAME, toImageUrls, toPriceTerms } from './stripe-sync/stripe-objects';

// For joins and foreign keys. Lint refuses a write from another module.
export { categories, type CategoryRow } from './categories/tables';
export { productCounts, type ProductRow, products, variants } from './products/tables';
