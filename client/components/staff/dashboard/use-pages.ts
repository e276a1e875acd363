import { useState } from 'react';
import type { Paging } from '@/lib/api/use-paged-list';

export interface Pages<Item> {
  shown: Item[];
  paging: Paging;
  /** Goes to the page that contains the item at this index. */
  reveal: (index: number) => void;
}

/** Paginates a list that is already fully loaded. */
export function usePages<Item>(items: Item[], size: number): Pages<Item> {
  const [wanted, setWanted] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, last);
  return {
    shown: items.slice(page * size, (page + 1) * size),
    paging: {
      number: page + 1,
      previous: page > 0 ? () => setWanted(page - 1) : undefined,
      next: page < last ? () => setWanted(page + 1) : undefined,
    },
    reveal: (index) => setWanted(Math.floor(index / size)),
  };
}
