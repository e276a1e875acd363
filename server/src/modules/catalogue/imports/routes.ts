import type { importsApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { toDate } from '../../../infra/time';
import { exportProducts } from './export';
import { writeReport } from './notes';
import { previewImport } from './preview';
import { getImport, getImportRun, listImports } from './queries';
import { createImport, startImport } from './start-import';

export const routes: HandlersOf<typeof importsApi> = {
  'POST /sellers/:sellerId/imports': (deps, { params, file, body }) =>
    createImport(deps, params.sellerId, file, body),

  'GET /sellers/:sellerId/imports': ({ db }, { params, query }) =>
    listImports(db, params.sellerId, query),

  'GET /sellers/:sellerId/imports/:importId': ({ db }, { params }) => getImport(db, params),

  'POST /sellers/:sellerId/imports/:importId/preview': (deps, { params, body }) =>
    previewImport(deps, params, body),

  'POST /sellers/:sellerId/imports/:importId/start': (deps, { params, body }) =>
    startImport(deps, params, body),

  'GET /sellers/:sellerId/imports/:importId/report.csv': async ({ db }, { params }) => {
    const { id } = await getImportRun(db, params);
    return { filename: 'import-report.csv', content: writeReport(db, id) };
  },

  'GET /sellers/:sellerId/products.csv': (deps, { params }) =>
    Promise.resolve({
      filename: `products-${toDate(deps.now())}.csv`,
      content: exportProducts(deps, params.sellerId),
    }),
};
