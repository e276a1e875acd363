import { useState } from 'react';
import type { Paging } from '@/lib/api/use-paged-list';

export interface Pages<Item> {
  shown: Item[];
  paging: Paging;
  /** Turns to the page of the item at that place. */
  reveal: (index: number) => void;
}

/** One page at a time of a list that is all at hand. */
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
