import { afterAll, describe, test } from '@jest/globals';
import { RuleTester } from 'eslint';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { boundaries } from './boundaries.mjs';
import { noCycles } from './no-cycles.mjs';
import { ownTables } from './own-tables.mjs';

Object.assign(RuleTester, { describe, it: test });

const importing = (from, source) => ({ filename: resolve(from), code: `import '${source}';` });
const refused = (example, message) => ({ ...example, errors: [{ message }] });
const IN_ORDERS = 'server/src/modules/orders/cart/a.ts';

new RuleTester().run('boundaries', boundaries, {
  valid: [
    importing(IN_ORDERS, '../../people'),
    importing(IN_ORDERS, '../orders/tables'),
    importing(IN_ORDERS, '../../../infra/deps'),
    importing('server/src/application.ts', './modules/money'),
    importing('server/demo/a.ts', '../src/modules/orders/orders/tables'),
    importing('client/components/admin/a.tsx', '@/components/ui/button'),
    importing('client/app/a.tsx', '@/components/ui/button'),
  ],
  invalid: [
    refused(importing(IN_ORDERS, '../../money'), /"orders" comes before "money"/),
    refused(importing(IN_ORDERS, '../../people/sellers/tables'), /through its index.ts/),
    refused(importing('server/src/cli/a.ts', '../modules/people/sellers/tables'), /index.ts/),
    refused(importing(IN_ORDERS, '../../index'), /only from infra and from earlier modules/),
    refused(importing('server/src/modules/novel/a.ts', '../people'), /"novel" is not listed/),
    refused(importing('server/src/infra/a.ts', '../modules/people'), /only from infra/),
    refused(importing('server/sandbox/a.ts', '../src/infra/ids'), /not import the application/),
    refused(importing('client/lib/a.ts', '@/components/ui/button'), /Only pages and components/),
    refused(importing('client/components/ui/a.tsx', '../seller/tax/shop-tax'), /"ui" comes before/),
    refused(
      importing('client/components/admin/a.tsx', '../seller/tax/shop-tax'),
      /both dashboards/,
    ),
  ],
});

const writing = (module, statement) => ({
  filename: resolve('server/src/modules', module, 'feature/a.ts'),
  code: `import { products } from '../../catalogue'; ${statement}`,
});
const NOT_OWNED = 'Only "catalogue" may write to products.';

new RuleTester().run('own-tables', ownTables, {
  valid: [
    writing('orders', 'db.select().from(products)'),
    writing('catalogue', 'db.delete(products)'),
    writing('engagement', 'db.update(products).set({ ratingSum: 5 })'),
  ],
  invalid: [
    refused(writing('orders', 'db.update(products).set({ ratingSum: 5 })'), NOT_OWNED),
    refused(writing('engagement', 'db.update(products).set({ ratingSum: 5, title })'), NOT_OWNED),
    refused(writing('engagement', 'db.update(products).set({ ...values })'), NOT_OWNED),
    refused(writing('engagement', 'db.delete(products)'), NOT_OWNED),
    refused(writing('orders', 'insertMany(products, rows)'), NOT_OWNED),
    refused(writing('orders', 'sql`update ${products} set title = 1`'), NOT_OWNED),
  ],
});

const folder = mkdtempSync(join(tmpdir(), 'markethall-lint-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'a.ts'), '');
writeFileSync(join(folder, 'b.ts'), "export { c } from './c';");
writeFileSync(join(folder, 'c.ts'), "import type { A } from './a';");

new RuleTester().run('no-cycles', noCycles, {
  valid: [importing(join(folder, 'b.ts'), './a')],
  invalid: [refused(importing(join(folder, 'a.ts'), './b'), /a.ts → .*b.ts → .*c.ts → .*a.ts$/)],
});
