import type { CartProblem } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import type { Queryable } from '../../../infra/db/database';
import type { User, Visitor } from '../../../infra/http/handler';
import type { Offer } from '../../catalogue';
import { findUserId, listShopsOf } from '../../people';
import { findOpenItems, type OpenItem } from '../orders/open-orders';

export interface Shopper {
  user: User | null;
  /** Someone who is signed in may still have the key that they had as a guest. */
  guestKey: string | null;
  /** A guest whose key this request has made, and who so has no cart and no checkout yet. */
  isNew?: boolean;
  ip?: string;
}

/** What it takes to tell whether this shopper can buy something. */
export interface Standing {
  ownShopIds: string[];
  /** In checkouts that they started and have not paid. */
  openItems: OpenItem[];
}

/** `remember` gives a guest the cookie by which their cart and checkouts are found again. */
export async function identifyShopper(
  { findUser, guestKey, ip }: Visitor,
  { remember = false } = {},
): Promise<Shopper> {
  const user = await findUser();
  if (user || !remember) return { user, guestKey: guestKey.find(), ip };
  const isNew = guestKey.find() === null;
  return { user, guestKey: guestKey.ensure(), isNew, ip };
}

export function cartIdOf({ user, guestKey }: Shopper): string | null {
  return user?.id ?? guestKey;
}

/** `email` is the address that a guest gives, which may be a shopkeeper's. */
export async function readStanding(
  db: Queryable,
  { user, guestKey, isNew }: Shopper,
  email?: string,
): Promise<Standing> {
  const userId = user?.id ?? (email && (await findUserId(db, email)));
  const shops = userId ? await listShopsOf(db, userId) : [];
  return {
    ownShopIds: shops.map(({ id }) => id),
    openItems: isNew ? [] : await findOpenItems(db, user?.id ?? null, guestKey),
  };
}

/** What they have reserved themselves counts as there, since their next checkout frees it. */
export function stockFor({ variant }: Offer, { openItems }: Standing): number | null {
  if (variant.stock === null) return null;
  const held = openItems.filter(
    ({ variantId, tookStock }) => tookStock && variantId === variant.id,
  );
  return variant.stock + sum(held.map(({ quantity }) => quantity));
}

/** `seenPrice` is given for a line of a cart, which can go stale. */
export function problemOf(
  offer: Offer,
  { quantity, seenPrice }: { quantity: number; seenPrice?: number },
  standing: Standing,
): CartProblem | null {
  const { variant, seller, isListed } = offer;
  const isInCart = seenPrice !== undefined;
  if (!isListed || (isInCart && variant.interval)) return 'not_found';
  if (standing.ownShopIds.includes(seller.id)) return 'own_item';
  if (seller.isOnHoliday) return 'on_holiday';
  if (!seller.chargesEnabled || (stockFor(offer, standing) ?? Infinity) < quantity)
    return 'unavailable';
  return isInCart && seenPrice !== variant.price ? 'price_changed' : null;
}
