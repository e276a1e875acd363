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
  /** Whether the requested page has loaded. Until then, `page.data` may hold the previous page. */
  hasArrived: boolean;
}

/** Loads a list one page at a time. Changing the search or a filter returns to the first page. */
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
    // While a page loads, `nextCursor` is still the previous page's, so ignore further clicks.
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
