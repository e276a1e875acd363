import type { Cart } from '@markethall/shared';

export interface CartEdit {
  send: () => Promise<Cart>;
  /** An optimistic update, shown until the server responds. */
  preview?: (cart: Cart) => Cart;
}

export interface CartState {
  /** Includes pending optimistic edits. Null if the cart could not be loaded. */
  cart: Cart | null;
  /** The cart as the server last returned it. */
  confirmed: Cart | null;
}

export interface CartStore {
  read: () => CartState;
  subscribe: (listener: () => void) => () => void;
  edit: (edit: CartEdit) => Promise<void>;
}

/** Sends edits one at a time, so the server applies them in the order they were made. */
export function createCartStore(initial: Cart | null): CartStore {
  const listeners = new Set<() => void>();
  const waiting: CartEdit[] = [];
  let state: CartState = { cart: initial, confirmed: initial };
  let last: Promise<unknown> = Promise.resolve();

  function show(confirmed: Cart | null): void {
    const cart = confirmed && waiting.reduce((so, { preview }) => preview?.(so) ?? so, confirmed);
    state = { cart, confirmed };
    for (const listener of listeners) listener();
  }

  async function run({ send }: CartEdit): Promise<void> {
    let { confirmed } = state;
    try {
      confirmed = await send();
    } finally {
      waiting.shift();
      show(confirmed);
    }
  }

  return {
    read: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    edit(edit) {
      waiting.push(edit);
      show(state.confirmed);
      const done = last.then(() => run(edit));
      last = done.catch(() => undefined);
      return done;
    },
  };
}
