import { preferenceCookie } from '@markethall/shared/cookies';

/** Stores which of the user's shops the dashboard shows. */
export function rememberShop(id: string): void {
  document.cookie = preferenceCookie(location.origin, 'shop', id);
}
