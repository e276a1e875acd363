import type { RouteName } from '@markethall/shared';
import { use } from 'react';
import type { AnyInput, RouteInput } from '@/lib/api/request';
import { ShopContext } from './shop-context';

export type Area = 'seller' | 'admin';

type OwnersTwin<Name> = Name extends `${infer Verb} /sellers/:sellerId${infer Path}`
  ? `${Verb} /admin${Path}`
  : never;

/** A route of the owner's that a shop has too, under its own path. */
type TwinRoute = Extract<RouteName, OwnersTwin<RouteName>>;

interface Staff {
  area: Area;
  /** What such routes start with, for a plain link. */
  apiPath: string;
  /** The owner's route and its input, or in a shop's dashboard the shop's twin of them. */
  route: <Name extends TwinRoute>(name: Name, input: RouteInput<Name>) => [Name, RouteInput<Name>];
}

/** For pages that serve both a shop and the owner. */
export function useStaff(): Staff {
  const shop = use(ShopContext);
  if (!shop)
    return { area: 'admin', apiPath: '/api/v1/admin', route: (name, input) => [name, input] };

  return {
    area: 'seller',
    apiPath: `/api/v1/sellers/${shop.id}`,
    route: (name, input) => {
      const { params }: AnyInput = input;
      // Twins take and answer the same, so the owner's name can stand for both in the types.
      const twin = name.replace('/admin', '/sellers/:sellerId') as typeof name;
      return [twin, { ...input, params: { ...params, sellerId: shop.id } }];
    },
  };
}
