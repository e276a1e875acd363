import type { Access } from '@markethall/shared';
import type { Request } from 'express';
import { AppError, notFound } from '../errors';
import type { User } from './handler';

/** What the features know about who may see what. */
export interface Guards {
  identify: (request: Request) => Promise<User | null>;
  isShopMember: (sellerId: string, user: User) => Promise<boolean>;
  holdsOrder: (orderId: string, holder: { user: User | null; token?: string }) => Promise<boolean>;
}

/** Throws unless the caller has the access that a route declares. */
export async function checkAccess(
  guards: Guards,
  access: Exclude<Access, 'anyone'>,
  request: Request,
  user: User | null,
): Promise<void> {
  const { sellerId, orderId } = request.params;
  const token = request.get('order-token');

  if (access === 'order-holder' && (user || token)) {
    if (!(await guards.holdsOrder(String(orderId), { user, token }))) throw notFound('order');
    return;
  }
  if (!user) throw new AppError('not_signed_in', 'Sign in first.');
  if (access === 'owner' && !user.isOwner) {
    throw new AppError('owner_only', "Only the marketplace's owner may do this.");
  }
  if (access === 'shop-member' && !(await guards.isShopMember(String(sellerId), user))) {
    throw notFound('shop');
  }
}
