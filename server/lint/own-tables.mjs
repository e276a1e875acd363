import { moduleOf } from './boundaries.mjs';
import { projectPath, resolveImport } from './imports.mjs';

/**
 * Columns that a later module maintains. They sit on the earlier module's table so that its lists
 * can show them without a join.
 * @type {Partial<Record<string, Partial<Record<string, string[]>>>>}
 */
const DELEGATED_COLUMNS = {
  buying: { sellers: ['planCommissionPercent', 'planProductLimit'], sellerOrders: ['creditSpent'] },
  'after-sale': {
    sellerOrders: [
      'fulfilment',
      'dispatchedAt',
      'deliveredAt',
      'isDeliveryAssumed',
      'receivedAt',
      'shipments',
      'tracking',
    ],
    holds: ['nextCheckAt', 'cancellationWarnedAt', 'expiryWarnedAt'],
  },
  engagement: { products: ['ratingCount', 'ratingSum'], sellers: ['ratingCount', 'ratingSum'] },
};

/**
 * Tables that a later module owns. They are declared in the earlier one, whose rows refer to them.
 * @type {Partial<Record<string, string>>}
 */
const DELEGATED_TABLES = { payments: 'money' };

const WRITE_CALL = /(\.(insert|update|delete)|^insertMany|^updateMany)$/;
const WRITE_SQL = /\b(insert into|update|delete from)\s*$/i;

/** @typedef {import('eslint').Rule.Node} Node */

/**
 * A module may read the tables that another exports, but not write to them.
 * @type {import('eslint').Rule.RuleModule}
 */
export const ownTables = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const own = moduleOf(projectPath(context.filename));
    /** @type {Map<string, string>} */
    const owners = new Map();

    /**
     * @param {{ type: string, name?: string } | undefined} table
     * @param {Node} write
     */
    function check(table, write) {
      const name = table?.name ?? '';
      if (!owners.has(name)) return;
      const delegated = DELEGATED_COLUMNS[own ?? '']?.[name] ?? [];
      if (columnsSetBy(write)?.every((column) => delegated.includes(column))) return;
      context.report({ node: write, message: `Only "${owners.get(name)}" may write to ${name}.` });
    }

    return {
      ImportDeclaration({ source, specifiers }) {
        const imported = resolveImport(context.filename, String(source.value));
        const declaredIn = imported && moduleOf(projectPath(imported));
        if (!declaredIn) return;
        for (const { local } of specifiers) {
          const owner = DELEGATED_TABLES[local.name] ?? declaredIn;
          if (owner !== own) owners.set(local.name, owner);
        }
      },
      CallExpression(node) {
        if (WRITE_CALL.test(context.sourceCode.getText(node.callee)))
          check(node.arguments[0], node);
      },
      TemplateLiteral(node) {
        for (const [index, { value }] of node.quasis.entries()) {
          if (WRITE_SQL.test(value.raw)) check(node.expressions[index], node);
        }
      },
    };
  },
};

/**
 * @param {Node} write
 * @returns {string[] | undefined} nothing unless it is `update(table).set({ … })`
 */
function columnsSetBy({ parent: member }) {
  if (member?.type !== 'MemberExpression' || member.parent.type !== 'CallExpression') return;
  if (member.property.type !== 'Identifier' || member.property.name !== 'set') return;
  const [values] = member.parent.arguments;
  if (values?.type !== 'ObjectExpression') return;
  return values.properties.map((each) =>
    each.type === 'Property' && each.key.type === 'Identifier' && !each.computed
      ? each.key.name
      : '',
  );
}
