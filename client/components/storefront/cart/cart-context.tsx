'use client';

import type { Cart } from '@markethall/shared';
import {
  createContext,
  type ReactNode,
  use,
  useCallback,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { callApi } from '@/lib/api/browser';
import { type CartState, type CartStore, createCartStore } from './cart-store';

const CartContext = createContext<CartStore | null>(null);

const RELOAD = { send: () => callApi('GET /cart') };

interface CartProviderProps {
  initial: Cart | null;
  children: ReactNode;
}

export function CartProvider({ initial, children }: CartProviderProps): ReactNode {
  const [store] = useState(() => createCartStore(initial));

  // The cart may have changed in another tab, or by a payment before Back restored this page.
  useEffect(() => {
    function catchUp(): void {
      if (!document.hidden) store.edit(RELOAD).catch(() => undefined);
    }
    document.addEventListener('visibilitychange', catchUp);
    return () => document.removeEventListener('visibilitychange', catchUp);
  }, [store]);

  return <CartContext value={store}>{children}</CartContext>;
}

interface LiveCart extends CartState, Pick<CartStore, 'edit'> {
  /** Reloads the cart. It never rejects: it resolves to the error, if there was one. */
  reload: () => Promise<unknown>;
}

export function useCart(): LiveCart {
  const store = use(CartContext);
  if (!store) throw new Error('useCart needs a CartProvider above it.');
  const state = useSyncExternalStore(store.subscribe, store.read, store.read);
  const reload = useCallback(() => store.edit(RELOAD).catch((error: unknown) => error), [store]);
  return { ...state, edit: store.edit, reload };
}
