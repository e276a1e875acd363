import { hasRole, type Refund, type SellerOrder } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import type { CallingKey, User } from '../../../infra/http/handler';
import { findRole } from '../../people';

const EARNINGS = new Set<string>([
  'commission',
  'sellerShare',
  'sellerPart',
  'platformFunded',
  'withheld',
] satisfies (keyof SellerOrder | keyof Refund)[]);

interface StaffCall {
  user: User;
  apiKey: CallingKey | null;
  /** Under /admin there is no `sellerId`. */
  params: { sellerId?: string };
}

/** Removes the earnings fields from a response for team members below the manager role. */
export async function hideEarnings<Body>(
  { db }: Deps,
  { user, apiKey, params: { sellerId } }: StaffCall,
  body: Body,
): Promise<Body> {
  if (apiKey || !sellerId) return body;
  const role = await findRole(db, sellerId, user.id);
  if (role && hasRole(role, 'manager')) return body;
  const text = JSON.stringify(body, (field, value: unknown) =>
    EARNINGS.has(field) ? undefined : value,
  );
  return JSON.parse(text) as Body;
}
