import type { RouteName, RouteResponse } from '@markethall/shared';
import useSWR, { type SWRConfiguration, type SWRResponse, useSWRConfig } from 'swr';
import { request, type RouteInput } from './request';

export type Loaded<Data> = SWRResponse<Data, unknown>;

export function useApi<Name extends RouteName & `GET ${string}`>(
  name: Name,
  input: RouteInput<Name>,
  options?: SWRConfiguration<RouteResponse<Name>, unknown>,
): Loaded<RouteResponse<Name>> {
  return useSWR([name, input], () => request(name, input), options);
}

/** After a change: drops what is cached of these routes, so that no page opens on stale data. */
export function useForget(): (...names: RouteName[]) => Promise<unknown> {
  const { mutate } = useSWRConfig();
  return (...names) =>
    mutate((key) => Array.isArray(key) && names.some((name) => name === key[0]), undefined);
}
