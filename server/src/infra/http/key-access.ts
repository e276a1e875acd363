import {
  grants,
  PUBLISHABLE_ROUTES,
  type RouteDeclaration,
  type Scope,
  scopeOf,
  type ShopRole,
} from '@markethall/shared';
import type { Request } from 'express';
import { AppError, notFound } from '../errors';
import { say } from '../words';
import { checkAccess, type Guards, type KeyHolder, requireRole } from './access';
import type { CallingKey, SignedInUser } from './handler';
import { ownOrigins } from './origins';

interface NamedRoute {
  name: string;
  route: RouteDeclaration;
}

/** Throws unless a key may call a route. Returns the user that it acts as, or null for a guest. */
export async function checkKeyAccess(
  guards: Guards,
  { name, route }: NamedRoute,
  request: Request,
  { key, maker }: KeyHolder,
): Promise<SignedInUser | null> {
  if (key.kind === 'publishable' && !PUBLISHABLE_ROUTES.includes(name)) {
    throw new AppError('key_not_allowed', say('access.key.publishable'));
  }
  if (route.access === 'anyone' || route.access === 'order-holder') {
    if (/ \/cart\b/.test(name)) throw new AppError('key_not_allowed', say('access.key.noCart'));
    if (route.access === 'order-holder') await checkOrderToken(guards, route, request);
    return null;
  }

  const scope = scopeOf(name, route);
  if (!scope || !maker) throw new AppError('key_not_allowed', say('access.key.forPeople'));
  if (route.access === 'shop-member') {
    const role = await findRoleOfKey(
      guards,
      { key, maker },
      String(request.params.sellerId),
      scope,
    );
    requireRole(role, route.role ?? 'manager');
  } else if (key.sellerId && (route.access === 'owner' || name === 'POST /sellers')) {
    throw new AppError('owner_only', say('access.key.ownersOnly'));
  }
  requireScope(key, scope);
  return maker;
}

export function requireScope({ scopes }: CallingKey, scope: Scope): void {
  if (grants(scopes, scope)) return;
  throw new AppError('scope_missing', say('access.key.scopeMissing', { scope }));
}

/** Our own origin is always allowed, because the API reference and the embed use keys. */
export function mayUseKey(publicUrl: string, key: CallingKey, origin: string): boolean {
  return ownOrigins(publicUrl).includes(origin) || key.origins.includes(origin);
}

/** Only browsers send an Origin header, so this restricts other sites but not other programs. */
export function checkKeyOrigin(publicUrl: string, key: CallingKey, request: Request): void {
  const origin = request.get('origin');
  if (!origin || mayUseKey(publicUrl, key, origin)) return;
  const detail =
    key.kind === 'secret'
      ? say('access.key.secretInBrowser')
      : say('access.key.unlistedOrigin', { origin });
  throw new AppError('foreign_origin', detail);
}

async function checkOrderToken(
  guards: Guards,
  route: RouteDeclaration,
  request: Request,
): Promise<void> {
  if (!request.get('order-token')) {
    throw new AppError('not_signed_in', say('access.key.orderTokenNeeded'));
  }
  await checkAccess(guards, route, request, null);
}

async function findRoleOfKey(
  guards: Guards,
  { key, maker }: { key: CallingKey; maker: SignedInUser },
  sellerId: string,
  scope: Scope,
): Promise<ShopRole | undefined> {
  if (key.sellerId && key.sellerId !== sellerId) throw notFound('shop');
  const role = await guards.findRole(sellerId, maker);
  if (role || key.sellerId || !(await guards.hasShop(sellerId))) return role;

  // The owner can read a conversation only once it is escalated, so their key cannot read a shop's.
  if (scope.startsWith('messages:')) {
    throw new AppError('key_not_allowed', say('access.key.othersMessages'));
  }
  return 'manager';
}
