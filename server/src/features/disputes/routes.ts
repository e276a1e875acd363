import type { Dispute, disputesApi, Download, Evidence, EvidenceKind } from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import type { HandlersOf } from '../../infra/http/handler';
import { readerOf, type Staff } from '../orders/seller-orders';
import { concedeDispute, submitEvidence } from './answer-dispute';
import { addFile, findFile, readFile, removeFile, saveEvidence } from './edit-draft';
import { getCase, listDisputes, toDispute, type Case } from './queries';

interface OnDispute<Params = unknown> {
  params: { sellerId?: string; disputeId: string } & Params;
}

async function read(deps: Deps, { params }: OnDispute): Promise<Dispute> {
  const reader = readerOf(params);
  return toDispute(await getCase(deps, reader, params.disputeId), reader, deps.currency);
}

/** A handler that acts on the dispute in its path, and answers it as it is afterwards. */
function acting<Call extends OnDispute>(
  act: (deps: Deps, found: Case, reader: Staff, call: Call) => Promise<void>,
): (deps: Deps, call: Call) => Promise<Dispute> {
  return async (deps, call) => {
    const reader = readerOf(call.params);
    await act(deps, await getCase(deps, reader, call.params.disputeId), reader, call);
    return read(deps, call);
  };
}

const save = acting<OnDispute<{ sellerOrderId: string }> & { body: Evidence }>(
  (deps, found, reader, { params, body }) =>
    saveEvidence(deps, found, reader, params.sellerOrderId, body),
);
const upload = acting<OnDispute & { body: { kind: EvidenceKind; name?: string }; file: Buffer }>(
  (deps, found, reader, { body, file }) => addFile(deps, found, reader, { ...body, file }),
);
const remove = acting<OnDispute<{ fileId: string }>>((deps, found, reader, { params }) =>
  removeFile(deps, found, reader, params.fileId),
);

async function download(deps: Deps, { params }: OnDispute<{ fileId: string }>): Promise<Download> {
  const reader = readerOf(params);
  return readFile(
    deps,
    findFile(await getCase(deps, reader, params.disputeId), reader, params.fileId),
  );
}

export const routes: HandlersOf<typeof disputesApi> = {
  'GET /sellers/:sellerId/disputes': (deps, { params, query }) => listDisputes(deps, params, query),
  'GET /admin/disputes': (deps, { query }) => listDisputes(deps, 'owner', query),
  'GET /sellers/:sellerId/disputes/:disputeId': read,
  'GET /admin/disputes/:disputeId': read,
  'PUT /sellers/:sellerId/disputes/:disputeId/parts/:sellerOrderId/evidence': save,
  'PUT /admin/disputes/:disputeId/parts/:sellerOrderId/evidence': save,
  'POST /sellers/:sellerId/disputes/:disputeId/files': upload,
  'POST /admin/disputes/:disputeId/files': upload,
  'GET /sellers/:sellerId/disputes/:disputeId/files/:fileId': download,
  'GET /admin/disputes/:disputeId/files/:fileId': download,
  'DELETE /sellers/:sellerId/disputes/:disputeId/files/:fileId': remove,
  'DELETE /admin/disputes/:disputeId/files/:fileId': remove,
  'POST /sellers/:sellerId/disputes/:disputeId/submit': acting(submitEvidence),
  'POST /admin/disputes/:disputeId/submit': acting(submitEvidence),
  'POST /sellers/:sellerId/disputes/:disputeId/concede': acting(concedeDispute),
  'POST /admin/disputes/:disputeId/concede': acting(concedeDispute),
};
