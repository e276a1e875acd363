import { useState } from 'react';

export interface Selection {
  ids: string[];
  set: (ids: string[], isChosen: boolean) => void;
  clear: () => void;
}

/** Lasts from page to page of a list. A new `scope`, such as another search, starts it afresh. */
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
