import type { Checkout, LinkOffer, NewCheckout, WantedItem } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import { foundRow, onlyRow, type Queryable, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { findOffersFor } from '../../catalogue';
import { findOpenItems, type Shopper } from '../../orders';
import { getSeller } from '../../people';
import { quoteCheckout, startCheckout } from '../checkout/start-checkout';
import { countUses, statusOf, UNUSED } from './queries';
import { type LinkRow, paymentLinks } from './tables';

export async function readOffer(deps: Deps, shopper: Shopper, code: string): Promise<LinkOffer> {
  const { sellerId, productId, items, couponCode } = await getOpenLink(deps, shopper, code);
  const { id, slug, name } = await getSeller(deps.db, sellerId);
  return { shop: { id, slug, name }, productId, items, couponCode };
}

export async function buyThroughLink(
  deps: Deps,
  shopper: Shopper,
  code: string,
  asked: NewCheckout,
): Promise<Checkout> {
  const link = await getOpenLink(deps, shopper, code);
  const request = {
    ...asked,
    items: link.items ?? (await checkChoice(deps.db, link, asked.items)),
  };
  if (request.dryRun) return quoteCheckout(deps, shopper, request);
  return startCheckout(deps, shopper, request, {
    id: link.id,
    claim: (tx) => claim(deps, tx, link),
  });
}

/** The shopper's own unpaid attempts do not count as uses, since this checkout replaces them. */
async function getOpenLink(
  deps: Deps,
  { user, guestKey }: Shopper,
  code: string,
): Promise<LinkRow> {
  const { db } = deps;
  const link = foundRow(
    await db.select().from(paymentLinks).where(eq(paymentLinks.code, code)),
    'paymentLink',
  );
  const ownAttempts = link.maxUses ? await findOpenItems(db, user?.id ?? null, guestKey) : [];
  await requireUseLeft(
    deps,
    db,
    link,
    ownAttempts.map(({ orderId }) => orderId),
  );
  return link;
}

/** Locks the link to check its remaining uses. A link without a limit needs no lock. */
async function claim(deps: Deps, tx: Transaction, { id, maxUses }: LinkRow): Promise<void> {
  if (maxUses === null) return;
  const rows = await tx
    .select()
    .from(paymentLinks)
    .where(eq(paymentLinks.id, id))
    .for('no key update');
  await requireUseLeft(deps, tx, onlyRow(rows), []);
}

async function requireUseLeft(
  { now }: Deps,
  db: Queryable,
  link: LinkRow,
  ignoredOrderIds: string[],
): Promise<void> {
  const counted = link.maxUses ? await countUses(db, [link.id], ignoredOrderIds) : undefined;
  const count = counted?.get(link.id) ?? UNUSED;
  const status = statusOf(link, count, now());
  if (status !== 'active') throw new AppError('link_expired', say(`paymentLinks.closed.${status}`));
  if (count.uses + count.heldUses >= (link.maxUses ?? Infinity)) {
    throw new AppError('link_in_use', say('paymentLinks.inUse'));
  }
}

async function checkChoice(
  db: Queryable,
  { productId }: LinkRow,
  items: WantedItem[] = [],
): Promise<WantedItem[]> {
  const offers = await findOffersFor(db, items);
  const isOfProduct = ({ variantId }: WantedItem): boolean =>
    offers.get(variantId)?.product.id === productId;
  if (items.length === 0 || !items.every(isOfProduct)) {
    throw invalidField('items', say('paymentLinks.pickVariant'));
  }
  return items;
}
