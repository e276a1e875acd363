import { type Query, type SearchParams, withQuery } from './urls';

/** Keeps URLs short. Going back further than this leads to the first page. */
const REMEMBERED_PAGES = 8;

export interface PageLinks {
  previous?: string;
  next?: string;
}

/**
 * Cursors only page forward, so the URL keeps the earlier ones too, with the current cursor last.
 */
export function cursorTrail(params: SearchParams): string[] {
  return [params.after ?? []].flat();
}

export function pageLinks(
  path: string,
  query: Query,
  trail: string[],
  nextCursor: string | null,
): PageLinks {
  const link = (after: string[]): string => withQuery(path, { ...query, after });
  return {
    previous: trail.length > 0 ? link(trail.slice(0, -1)) : undefined,
    next: nextCursor ? link([...trail, nextCursor].slice(-REMEMBERED_PAGES)) : undefined,
  };
}
