import { preferenceCookie } from '@markethall/shared/cookies';

/** Which of a person's shops the dashboard shows. */
export function rememberShop(id: string): void {
  document.cookie = preferenceCookie(location.origin, 'shop', id);
}
