// The heart that a guest pressed, kept in this tab while they sign in. Storage may be switched off.
const KEY = 'pending-favourite';

export function keepPendingFavourite(productId: string): void {
  try {
    sessionStorage.setItem(KEY, productId);
  } catch {
    // They can press it again.
  }
}

/** True once, and only for that product. */
export function takePendingFavourite(productId: string): boolean {
  try {
    if (sessionStorage.getItem(KEY) !== productId) return false;
    sessionStorage.removeItem(KEY);
    return true;
  } catch {
    return false;
  }
}
