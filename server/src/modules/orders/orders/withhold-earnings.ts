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
export async function withholdEarnings<Answer>(
  { db }: Deps,
  { user, apiKey, params: { sellerId } }: StaffCall,
  answer: Answer,
): Promise<Answer> {
  if (apiKey || !sellerId) return answer;
  const role = await findRole(db, sellerId, user.id);
  if (role && hasRole(role, 'manager')) return answer;
  const text = JSON.stringify(answer, (field, value: unknown) =>
    EARNINGS.has(field) ? undefined : value,
  );
  return JSON.parse(text) as Answer;
}
