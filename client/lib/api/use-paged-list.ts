import type { Page, RouteName, RouteResponse } from '@markethall/shared';
import { useState } from 'react';
import useSWR from 'swr';
import { type AnyInput, request, type RouteInput } from './request';
import type { Loaded } from './use-api';

const PAGE_SIZE = 15;

type ListRoute = {
  [Name in RouteName]: RouteResponse<Name> extends Page<unknown> ? Name : never;
}[RouteName];

export interface Paging {
  number: number;
  previous?: () => void;
  next?: () => void;
}

export interface PagedList<Data> {
  page: Loaded<Data>;
  paging: Paging;
  /** The page that is asked for has arrived. Until then, `page.data` may be an earlier one. */
  hasArrived: boolean;
}

/** One page of a list at a time. A new search or filter starts again from the first. */
export function usePagedList<Name extends ListRoute>(
  name: Name,
  input: RouteInput<Name>,
): PagedList<RouteResponse<Name>> {
  const { params, query }: AnyInput = input;
  const list = JSON.stringify([params, query]);
  const [trail, setTrail] = useState({ list, cursors: [] as string[] });
  if (trail.list !== list) setTrail({ list, cursors: [] });
  const { cursors } = trail;

  const pageInput = { params, query: { limit: PAGE_SIZE, ...query, cursor: cursors.at(-1) } };
  const asked = JSON.stringify(pageInput);
  const [arrived, setArrived] = useState<string>();
  const page = useSWR<RouteResponse<Name>, unknown>(
    [name, pageInput],
    () => request(name, pageInput),
    { keepPreviousData: true, onSuccess: () => setArrived(asked) },
  );
  const nextCursor = (page.data as Page<unknown> | undefined)?.nextCursor;

  function goTo(newCursors: string[]): void {
    // Until a page arrives, the one on screen still holds the cursor that was just used.
    if (!page.isLoading) setTrail({ list, cursors: newCursors });
  }

  return {
    page,
    hasArrived: arrived === asked,
    paging: {
      number: cursors.length + 1,
      previous: cursors.length > 0 ? () => goTo(cursors.slice(0, -1)) : undefined,
      next: nextCursor ? () => goTo([...cursors, nextCursor]) : undefined,
    },
  };
}
