import {
  FRESH_SIGN_IN_MINUTES,
  hasRole,
  type RouteDeclaration,
  type ShopRole,
} from '@markethall/shared';
import type { IncomingMessage } from 'node:http';
import type { Request } from 'express';
import { AppError, notFound } from '../errors';
import { MINUTE } from '../time';
import { say } from '../words';
import type { CallingKey, SignedInUser, User } from './handler';

export interface KeyHolder {
  key: CallingKey;
  /** The user who created a secret key. The key acts as this user. */
  maker: SignedInUser | null;
}

/** The lookups that access checks need. The modules implement them. */
export interface Guards {
  identify: (request: IncomingMessage) => Promise<SignedInUser | null>;
  findRole: (sellerId: string, user: User) => Promise<ShopRole | undefined>;
  holdsOrder: (orderId: string, holder: { user: User | null; token?: string }) => Promise<boolean>;
  findKey: (token: string) => Promise<KeyHolder | null>;
  isListedOrigin: (origin: string) => Promise<boolean>;
  hasShop: (sellerId: string) => Promise<boolean>;
}

/** Throws unless the caller has the access that a route declares. */
export async function checkAccess(
  guards: Guards,
  { access, role: minimumRole = 'manager', sensitive }: RouteDeclaration,
  request: Request,
  user: SignedInUser | null,
): Promise<void> {
  const { sellerId, orderId } = request.params;
  const token = request.get('order-token');

  if (access === 'order-holder' && (user || token)) {
    if (!(await guards.holdsOrder(String(orderId), { user, token }))) throw notFound('order');
    return;
  }
  if (!user) throw new AppError('not_signed_in', say('access.signIn'));
  if (access === 'owner' && !user.isOwner)
    throw new AppError('owner_only', say('access.ownerOnly'));
  if (access === 'shop-member')
    requireRole(await guards.findRole(String(sellerId), user), minimumRole);
  if (sensitive) requireFreshSignIn(user);
}

export function requireRole(role: ShopRole | undefined, minimumRole: ShopRole): void {
  if (!role) throw notFound('shop');
  if (minimumRole !== 'fulfilment' && !hasRole(role, minimumRole)) {
    throw new AppError('role_too_low', say(`access.roleTooLow.${minimumRole}`));
  }
}

export function requireFreshSignIn({ signedInAt }: SignedInUser): void {
  if (Date.now() - signedInAt.getTime() > FRESH_SIGN_IN_MINUTES * MINUTE) {
    throw new AppError('fresh_sign_in_needed', say('access.signInAgain'));
  }
}
