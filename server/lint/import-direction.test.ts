import { describe, test } from '@jest/globals';
import { RuleTester } from 'eslint';
import { resolve } from 'node:path';
import { importDirection } from './import-direction.mjs';

Object.assign(RuleTester, { describe, it: test });

const importing = (from, source) => ({
  filename: resolve('server', from),
  code: `import '${source}';`,
});
const refused = (from, source, reason) => ({
  ...importing(from, source),
  errors: [{ message: reason }],
});

new RuleTester().run('import-direction', importDirection, {
  valid: [
    importing('src/features/orders/a.ts', '../sellers/queries'),
    importing('src/features/orders/a.ts', './tables'),
    importing('src/features/orders/a.ts', '../../infra/deps'),
    importing('src/features/index.ts', './reports/feature'),
    importing('demo/index.ts', '../src/features/checkout/start-checkout'),
  ],
  invalid: [
    refused('src/features/sellers/a.ts', '../orders/tables', /"sellers" comes before "orders"/),
    refused('src/features/sellers/a.ts', '../index', /only from infra and from earlier features/),
    refused('src/features/novel/a.ts', '../sellers/tables', /Give "novel" its place/),
    refused(
      'src/infra/http/a.ts',
      '../../features/sellers/tables',
      /infra imports only from infra/,
    ),
    refused('sandbox/a.ts', '../src/infra/ids', /knows nothing of the application/),
  ],
});
