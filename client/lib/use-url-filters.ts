import { useSearchParams } from 'next/navigation';
import { withQuery } from './urls';

export interface UrlFilters {
  get: (name: string) => string | undefined;
  set: (name: string, value: string) => void;
  clear: () => void;
  isFiltered: boolean;
}

/** Keeps a table's search and filters in the URL, so they survive Back and a reload. */
export function useUrlFilters(...names: string[]): UrlFilters {
  const params = useSearchParams();
  return {
    get: (name) => params.get(name) ?? undefined,
    set: (name, value) => {
      const current = Object.fromEntries(new URLSearchParams(location.search));
      history.replaceState(null, '', withQuery(location.pathname, { ...current, [name]: value }));
    },
    clear: () => history.replaceState(null, '', location.pathname),
    isFiltered: names.some((name) => params.has(name)),
  };
}
