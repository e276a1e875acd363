import type { downloadsApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { listDownloads, listOwnedDownloads, openDownload } from './downloads';

export const routes: HandlersOf<typeof downloadsApi> = {
  'GET /me/downloads': async (deps, { user }) => ({
    data: await listOwnedDownloads(deps, user.id),
  }),
  'GET /orders/:orderId/downloads': async (deps, { params }) => ({
    data: await listDownloads(deps, params.orderId),
  }),
  'GET /downloads/:ticket': (deps, { params }) => openDownload(deps, params.ticket),
};
