/** Which of a person's shops the dashboard shows. */
export const SHOP_COOKIE = 'markethall.shop';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export function shopCookie(id: string): string {
  return `${SHOP_COOKIE}=${encodeURIComponent(id)}; path=/seller; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function rememberShop(id: string): void {
  document.cookie = shopCookie(id);
}
