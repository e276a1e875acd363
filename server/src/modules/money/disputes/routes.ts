import type { Dispute, disputesApi } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { forBoth, type HandlersOf } from '../../../infra/http/handler';
import { readerOf, type Staff } from '../../orders';
import { concedeDispute, submitEvidence } from './answer-dispute';
import type { Case } from './case';
import { addFile, findFile, readFile, removeFile, saveEvidence } from './edit-draft';
import { getCase, listDisputes, toDispute } from './queries';

const DISPUTE = '/disputes/:disputeId';

interface DisputePath {
  sellerId?: string;
  disputeId: string;
}

async function read(deps: Deps, params: DisputePath): Promise<Dispute> {
  const reader = readerOf(params);
  return toDispute(await getCase(deps, reader, params.disputeId), reader, deps.currency);
}

/** Applies a change to the dispute in the path, and returns the updated dispute. */
async function act(
  deps: Deps,
  params: DisputePath,
  change: (found: Case, reader: Staff) => Promise<void>,
): Promise<Dispute> {
  const reader = readerOf(params);
  await change(await getCase(deps, reader, params.disputeId), reader);
  return read(deps, params);
}

export const routes: HandlersOf<typeof disputesApi> = {
  ...forBoth('GET', '/disputes', (deps, { params, query }) =>
    listDisputes(deps, readerOf(params), query),
  ),
  ...forBoth('GET', DISPUTE, (deps, { params }) => read(deps, params)),
  ...forBoth('PUT', `${DISPUTE}/parts/:sellerOrderId/evidence`, (deps, { params, body }) =>
    act(deps, params, (found, reader) =>
      saveEvidence(deps, found, reader, params.sellerOrderId, body),
    ),
  ),

  ...forBoth('POST', `${DISPUTE}/files`, (deps, { params, body, file }) =>
    act(deps, params, (found, reader) => addFile(deps, found, reader, { ...body, file })),
  ),
  ...forBoth('GET', `${DISPUTE}/files/:fileId`, async (deps, { params }) => {
    const reader = readerOf(params);
    const found = await getCase(deps, reader, params.disputeId);
    return readFile(deps, findFile(found, reader, params.fileId));
  }),
  ...forBoth('DELETE', `${DISPUTE}/files/:fileId`, (deps, { params }) =>
    act(deps, params, (found, reader) => removeFile(deps, found, reader, params.fileId)),
  ),

  ...forBoth('POST', `${DISPUTE}/submit`, (deps, { params }) =>
    act(deps, params, (found, reader) => submitEvidence(deps, found, reader)),
  ),
  ...forBoth('POST', `${DISPUTE}/concede`, (deps, { params }) =>
    act(deps, params, (found, reader) => concedeDispute(deps, found, reader)),
  ),
};
