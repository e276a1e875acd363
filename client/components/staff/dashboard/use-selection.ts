import { useState } from 'react';

export interface Selection {
  ids: string[];
  set: (ids: string[], isChosen: boolean) => void;
  clear: () => void;
}

/**
 * A selection that persists across a list's pages. It is cleared when `scope`, such as the search,
 * changes.
 */
export function useSelection(scope: string): Selection {
  const [state, setState] = useState({ scope, ids: [] as string[] });
  if (state.scope !== scope) setState({ scope, ids: [] });

  return {
    ids: state.ids,
    set: (ids, isChosen) => {
      const others = state.ids.filter((id) => !ids.includes(id));
      setState({ scope, ids: isChosen ? [...others, ...ids] : others });
    },
    clear: () => setState({ scope, ids: [] }),
  };
}
