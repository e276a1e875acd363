import { SCOPE_AREAS, type Scope, type ScopeArea } from '../scopes';
import type { RouteDeclaration } from './route';

export * from '../scopes';

/** By the part of a path that follows `/sellers/:sellerId` or `/admin`. */
const PARTS: Record<ScopeArea, string[]> = {
  shop: ['', 'refresh', 'front', 'banner', 'logo', 'approval-request'],
  products: ['products', 'variants', 'low-stock', 'imports', 'category-paths'],
  pricing: ['coupons', 'shipping-rates', 'tax-rates', 'commission', 'commission-rates'],
  orders: ['orders', 'subscribers'],
  refunds: ['returns', 'disputes'],
  finance: [
    'transfers',
    'balance',
    'payouts',
    'statement',
    'earnings',
    'insights',
    'revenue',
    'ledger',
    'journal',
    'reconciliations',
    'abandoned-carts',
  ],
  messages: ['conversations', 'reviews', 'review-summary'],
  links: ['payment-links'],
  webhooks: ['webhook-endpoints'],
  team: ['team', 'invitations', 'members'],
  payout_account: ['onboarding-link', 'dashboard-link'],
  marketplace: [
    'settings',
    'legal',
    'time-zones',
    'categories',
    'moderation',
    'people',
    'lookup',
    'audit',
    'status',
    'jobs',
  ],
};

/** Routes that their first part would put in the wrong area. */
const EXCEPTIONS: [RegExp, ScopeArea][] = [
  [/\/refunds(\/preview)?$/, 'refunds'],
  // Calling off a paid order refunds it.
  [/\/orders\/:\w+\/cancel$/, 'refunds'],
  [/\/conversation$/, 'messages'],
  [/\/assistant\//, 'products'],
  [/ \/admin\/logo$/, 'marketplace'],
  [/ (\/admin)?\/sellers$/, 'shop'],
];

/** Routes of any signed-in user that a key may call too. */
const OPEN_TO_KEYS = ['POST /sellers', 'GET /category-paths'];

/** The scope that a secret key needs. Null where only a person may call, or anyone may. */
export function scopeOf(name: string, { access }: RouteDeclaration): Scope | null {
  if (access !== 'shop-member' && access !== 'owner' && !OPEN_TO_KEYS.includes(name)) return null;
  const part = /^\w+ (?:\/sellers\/:sellerId|\/admin)?\/?([\w-]*)/.exec(name)?.[1] ?? '';
  const area =
    EXCEPTIONS.find(([pattern]) => pattern.test(name))?.[1] ??
    SCOPE_AREAS.find((candidate) => PARTS[candidate].includes(part));
  return area ? `${area}:${name.startsWith('GET ') ? 'read' : 'write'}` : null;
}

/** All that a publishable key may call. Each answers for the key's own shop alone. */
export const PUBLISHABLE_ROUTES: readonly string[] = [
  'GET /api-key',
  'GET /capabilities',
  'GET /products',
  'GET /products/:idOrSlug',
  'GET /products/:idOrSlug/reviews',
  'GET /products/:idOrSlug/review-summary',
  'GET /shops/:idOrSlug',
  'GET /shops/:idOrSlug/reviews',
  'GET /shops/:idOrSlug/review-summary',
  'POST /checkouts',
  // These need the order's token too.
  'GET /orders/:orderId',
  'POST /orders/:orderId/refresh',
  'POST /orders/:orderId/cancel',
];
