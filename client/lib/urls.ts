export type Query = Record<string, string | number | boolean | string[] | null | undefined>;

/** A page's query, as Next hands it over. */
export type SearchParams = Record<string, string | string[] | undefined>;

export interface PageProps<Param extends string = never> {
  params: Promise<Record<Param, string>>;
  searchParams: Promise<SearchParams>;
}

/** Leaves out what is empty. */
export function withQuery(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([key, values]) =>
    [values ?? ''].flat().flatMap((value) => (value === '' ? [] : [[key, String(value)]])),
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

export function single(value: SearchParams[string]): string | undefined {
  return [value].flat()[0] || undefined;
}

/** `value` if it is one of the keys of `choices`. Anything can be typed into an address bar. */
export function oneOf<Key extends string>(
  choices: Record<Key, unknown>,
  value: string | null | undefined,
): Key | undefined {
  return value && Object.hasOwn(choices, value) ? (value as Key) : undefined;
}

/** `next` if it is a path on this site, else the front page. */
export function localPath(next: string | undefined): string {
  const base = 'http://local.invalid';
  if (!next?.startsWith('/') || !URL.canParse(next, base)) return '/';
  const { origin, pathname, search } = new URL(next, base);
  return origin === base && !pathname.startsWith('//') ? pathname + search : '/';
}

export function authPath(page: '/sign-in' | '/sign-up', next: string): string {
  return withQuery(page, { next: next === '/' ? undefined : next });
}

/** Slugs keep the letters of any script, which a header or a sitemap cannot hold as they are. */
export function pathOf(section: 'products' | 'categories' | 'shops', slug: string): string {
  return `/${section}/${encodeURIComponent(slug)}`;
}

/** Next hands a path's segments over still percent-encoded. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
