import type { RouteName } from '@markethall/shared';
import { use } from 'react';
import type { AnyInput, RouteInput } from '@/lib/api/request';
import { ShopContext } from './shop-context';

export type Area = 'seller' | 'admin';

type AdminEquivalent<Name> = Name extends `${infer Verb} /sellers/:sellerId${infer Path}`
  ? `${Verb} /admin${Path}`
  : never;

/** An admin route that has an equivalent under /sellers/:sellerId. */
type SharedRoute = Extract<RouteName, AdminEquivalent<RouteName>>;

interface Staff {
  area: Area;
  /** The path prefix of these routes, for plain links such as downloads. */
  apiPath: string;
  /**
   * Returns the admin route and its input or, in a seller's dashboard, their seller equivalents.
   */
  route: <Name extends SharedRoute>(
    name: Name,
    input: RouteInput<Name>,
  ) => [Name, RouteInput<Name>];
}

/** Lets one page serve both the seller and admin dashboards. */
export function useStaff(): Staff {
  const shop = use(ShopContext);
  if (!shop)
    return { area: 'admin', apiPath: '/api/v1/admin', route: (name, input) => [name, input] };

  return {
    area: 'seller',
    apiPath: `/api/v1/sellers/${shop.id}`,
    route: (name, input) => {
      const { params }: AnyInput = input;
      // Both routes have the same input and response, so the admin route can type them both.
      const equivalent = name.replace('/admin', '/sellers/:sellerId') as typeof name;
      return [equivalent, { ...input, params: { ...params, sellerId: shop.id } }];
    },
  };
}
