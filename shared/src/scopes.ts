/** What a secret key can be given. Writing in an area includes reading it. */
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

/** These decide who controls a shop, its money or the marketplace, so a key must ask for them. */
export const GUARDED_AREAS: readonly ScopeArea[] = ['team', 'payout_account', 'marketplace'];

export const DEFAULT_SCOPES = SCOPE_AREAS.filter((area) => !GUARDED_AREAS.includes(area)).map(
  (area): Scope => `${area}:write`,
);

export function grants(scopes: readonly Scope[], needed: Scope): boolean {
  return scopes.some((scope) => scope === needed || scope === needed.replace(':read', ':write'));
}
