import type { AuditKind } from '@markethall/shared';

/** By the parts of a route's path. The last part that is listed decides. */
const PARTS: Partial<Record<AuditKind, string[]>> = {
  settings: ['settings', 'logo', 'legal', 'front', 'banner', 'api-keys', 'webhook-endpoints'],
  catalogue: ['products', 'variants', 'imports', 'categories', 'payment-links'],
  pricing: ['commission-rates', 'coupons', 'shipping-rates', 'tax-rates'],
  orders: ['orders', 'returns', 'subscribers'],
  money: [
    'refunds',
    'mark-paid',
    'disputes',
    'transfers',
    'reconciliations',
    'onboarding-link',
    'dashboard-link',
  ],
  people: ['people', 'members', 'invitations', 'leave'],
  moderation: ['reviews', 'approval-request'],
};

const KINDS = new Map(
  Object.entries(PARTS).flatMap(([kind, parts]) => parts.map((part) => [part, kind as AuditKind])),
);

export function kindOf(routeName: string): AuditKind {
  if (routeName.endsWith('/sellers/:sellerId')) return 'settings';
  if (routeName.includes('/moderation/')) return 'moderation';
  const kinds = routeName.split('/').flatMap((part) => KINDS.get(part) ?? []);
  return kinds.at(-1) ?? 'other';
}
