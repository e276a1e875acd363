// The product that a guest tried to favourite, kept in session storage while they sign in. Storage
// may be disabled.
const KEY = 'pending-favourite';

export function keepPendingFavourite(productId: string): void {
  try {
    sessionStorage.setItem(KEY, productId);
  } catch {
    // Storage is disabled. The user can click the heart again after signing in.
  }
}

/** Returns true, and clears the pending favourite, if it is this product. */
export function takePendingFavourite(productId: string): boolean {
  try {
    if (sessionStorage.getItem(KEY) !== productId) return false;
    sessionStorage.removeItem(KEY);
    return true;
  } catch {
    return false;
  }
}
