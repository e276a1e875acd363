import type {
  NewPaymentLink,
  PaymentLink,
  PaymentLinkChange,
  WantedItem,
} from '@markethall/shared';
import { randomBytes } from 'node:crypto';
import { foundRow, type Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { invalidField } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { shorten } from '../../../infra/text';
import { say } from '../../../infra/words';
import { findOffersFor, findOwnProducts, nameOf } from '../../catalogue';
import { hasCoupon } from '../../orders';
import { getLink, isLinkAt, type LinkPath } from './queries';
import { type LinkRow, paymentLinks } from './tables';

const MAX_NAME_LENGTH = 255;

export async function createLink(
  deps: Deps,
  sellerId: string,
  { productId, items, ...terms }: NewPaymentLink,
): Promise<PaymentLink> {
  let goods: string;
  if (productId && !items) goods = await nameProduct(deps, sellerId, productId);
  else if (items && !productId) goods = await nameCart(deps, sellerId, items);
  else throw invalidField('productId', say('paymentLinks.productOrItems'));

  const paymentLinkId = newId('link');
  await deps.db.insert(paymentLinks).values({
    ...(await checkTerms(deps, sellerId, terms)),
    id: paymentLinkId,
    sellerId,
    code: randomBytes(8).toString('hex'),
    name: terms.name ?? shorten(goods, MAX_NAME_LENGTH),
    productId,
    items,
    createdAt: deps.now(),
  });
  return getLink(deps, { sellerId, paymentLinkId });
}

export async function changeLink(
  deps: Deps,
  path: LinkPath,
  edit: PaymentLinkChange,
): Promise<PaymentLink> {
  await deps.db.transaction(async (tx) => {
    const before = foundRow(
      await tx.select().from(paymentLinks).where(isLinkAt(path)).for('no key update'),
      'paymentLink',
    );
    const change = mergeEdit(edit, {
      ...before,
      expiresAt: before.expiresAt?.toISOString() ?? null,
    });
    const values = await checkTerms({ ...deps, db: tx }, path.sellerId, change, before);
    if (Object.keys(change).length > 0)
      await tx.update(paymentLinks).set(values).where(isLinkAt(path));
  });
  return getLink(deps, path);
}

/** Unchanged fields are not validated again, so that an expired link can still be renamed. */
async function checkTerms(
  { db, now }: { db: Queryable; now: Deps['now'] },
  sellerId: string,
  { expiresAt: typed, ...terms }: PaymentLinkChange,
  before?: LinkRow,
): Promise<Partial<LinkRow>> {
  const { couponCode } = terms;
  if (
    couponCode &&
    couponCode !== before?.couponCode &&
    !(await hasCoupon(db, sellerId, couponCode))
  ) {
    throw invalidField('couponCode', say('paymentLinks.noSuchCoupon', { code: couponCode }));
  }
  const expiresAt = typeof typed === 'string' ? new Date(typed) : typed;
  if (expiresAt && expiresAt <= now() && expiresAt.getTime() !== before?.expiresAt?.getTime()) {
    throw invalidField('expiresAt', say('paymentLinks.expiryPassed'));
  }
  return { ...terms, expiresAt };
}

async function nameProduct(deps: Deps, sellerId: string, productId: string): Promise<string> {
  const [product] = await findOwnProducts(deps, sellerId, [productId]);
  if (!product || product.status === 'archived') {
    throw invalidField('productId', say('paymentLinks.notYours'));
  }
  return product.title;
}

async function nameCart({ db }: Deps, sellerId: string, items: WantedItem[]): Promise<string> {
  const offers = await findOffersFor(db, items);
  const names = items.map(({ variantId }, index) => {
    const [offer, path] = [offers.get(variantId), `items.${index}.variantId`];
    if (offer?.seller.id !== sellerId || offer.variant.isRemoved) {
      throw invalidField(path, say('paymentLinks.notYours'));
    }
    if (offer.variant.interval) {
      throw invalidField(path, say('paymentLinks.noSubscription', { name: nameOf(offer) }));
    }
    return nameOf(offer);
  });
  return names.join(' + ');
}
