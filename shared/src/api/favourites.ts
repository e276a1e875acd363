import { z } from 'zod';
import { Id, pageOf, PageQuery } from './fields';
import type { RouteTable } from './route';
import { ProductCard } from './storefront';

const FavouriteIds = z.object({ productIds: z.array(Id) });

export const favouritesApi = {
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
