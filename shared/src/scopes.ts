/** The areas that a secret key can be granted. Write access includes read access. */
export const SCOPE_AREAS = [
  'shop',
  'products',
  'pricing',
  'orders',
  'refunds',
  'finance',
  'messages',
  'links',
  'webhooks',
  'team',
  'payout_account',
  'marketplace',
] as const;

export type ScopeArea = (typeof SCOPE_AREAS)[number];
export type Scope = `${ScopeArea}:${'read' | 'write'}`;

export const SCOPES = SCOPE_AREAS.flatMap((area): Scope[] => [`${area}:read`, `${area}:write`]);

/**
 * These control a shop's team, its payouts or the marketplace, so they are never granted by
 * default.
 */
export const GUARDED_AREAS: readonly ScopeArea[] = ['team', 'payout_account', 'marketplace'];

export const DEFAULT_SCOPES = SCOPE_AREAS.filter((area) => !GUARDED_AREAS.includes(area)).map(
  (area): Scope => `${area}:write`,
);

export function grants(scopes: readonly Scope[], needed: Scope): boolean {
  return scopes.some((scope) => scope === needed || scope === needed.replace(':read', ':write'));
}
