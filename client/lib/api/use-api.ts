import type { RouteName, RouteResponse } from '@markethall/shared';
import { useState } from 'react';
import useSWR, { type SWRConfiguration, type SWRResponse } from 'swr';
import { request, type RouteInput } from './request';

export type Loaded<Data> = SWRResponse<Data, unknown>;

type ReadRoute = RouteName & `GET ${string}`;

export function useApi<Name extends ReadRoute>(
  name: Name,
  input: RouteInput<Name>,
  options?: SWRConfiguration<RouteResponse<Name>, unknown>,
): Loaded<RouteResponse<Name>> {
  return useSWR([name, input], () => request(name, input), options);
}

/**
 * Loads a form's initial values. It bypasses the cache and does not refetch while the user edits.
 */
export function useApiOnce<Name extends ReadRoute>(
  name: Name,
  input: RouteInput<Name>,
): Loaded<RouteResponse<Name>> {
  const [visit] = useState(Math.random);
  return useSWR([name, input, visit], () => request(name, input), {
    revalidateOnFocus: false,
    revalidateOnReconnect: false,
  });
}
