import { dirname, relative, resolve, sep } from 'node:path';

/** Features follow the life of a sale. Each may import only from those before it. */
const FEATURES = [
  'marketplace',
  'mail',
  'accounts',
  'branding',
  'addresses',
  'ledger',
  'sellers',
  'api-keys',
  'teams',
  'webhooks',
  'catalogue',
  'discovery',
  'imports',
  'pricing',
  'categories',
  'orders',
  'cart',
  'settlement',
  'subscriptions',
  'checkout',
  'fulfilment',
  'refunds',
  'returns',
  'disputes',
  'downloads',
  'payouts',
  'conversations',
  'reviews',
  'moderation',
  'notifications',
  'reminders',
  'payment-links',
  'embed',
  'assistant',
  'capabilities',
  'reference',
  'reports',
  'reconciliation',
  'lookup',
  'audit',
  'system',
  'privacy',
];

const SERVER = resolve(import.meta.dirname, '..');

/**
 * @param {string} file
 * @returns {{ area: string | undefined, feature?: string }}
 */
function locate(file) {
  const [top, area, feature, inside] = relative(SERVER, file).split(sep);
  if (top !== 'src') return { area: top };
  return area === 'features' && inside ? { area, feature } : { area };
}

/**
 * @param {string} importer
 * @param {string} imported
 * @returns {string | undefined} why the import is not allowed
 */
function findFault(importer, imported) {
  const [from, to] = [locate(importer), locate(imported)];
  if (from.area === 'sandbox' && to.area !== 'sandbox') {
    return 'The sandbox stands in for Stripe, so it knows nothing of the application.';
  }
  if (to.area === 'messages') return undefined;
  if (from.area === 'infra' && to.area !== 'infra') return 'infra imports only from infra.';
  if (!from.feature || to.area === 'infra') return undefined;
  if (!to.feature) return 'A feature imports only from infra and from earlier features.';

  const unlisted = [from.feature, to.feature].find((name) => !FEATURES.includes(name));
  if (unlisted) return `Give "${unlisted}" its place in server/lint/import-direction.mjs.`;
  if (FEATURES.indexOf(to.feature) > FEATURES.indexOf(from.feature)) {
    return `"${from.feature}" comes before "${to.feature}": publish an event instead.`;
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    /** @param {{ source?: import('eslint').Rule.Node | object | null }} node */
    function check({ source }) {
      if (!source || !('value' in source) || typeof source.value !== 'string') return;
      if (!source.value.startsWith('.')) return;
      const message = findFault(context.filename, resolve(dirname(context.filename), source.value));
      if (message)
        context.report({ node: /** @type {import('eslint').Rule.Node} */ (source), message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
