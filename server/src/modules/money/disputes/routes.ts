import type { Dispute, disputesApi } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { forBoth, type HandlersOf } from '../../../infra/http/handler';
import { type Staff, viewerOf } from '../../orders';
import type { DisputeDetails } from './dispute-details';
import { addFile, findFile, readFile, removeFile, saveEvidence } from './edit-draft';
import { getDisputeDetails, listDisputes, toDispute } from './queries';
import { concedeDispute, submitEvidence } from './respond-to-dispute';

const DISPUTE = '/disputes/:disputeId';

interface DisputePath {
  sellerId?: string;
  disputeId: string;
}

async function read(deps: Deps, params: DisputePath): Promise<Dispute> {
  const viewer = viewerOf(params);
  return toDispute(await getDisputeDetails(deps, viewer, params.disputeId), viewer, deps);
}

/** Applies a change to the dispute in the path, and returns the updated dispute. */
async function act(
  deps: Deps,
  params: DisputePath,
  change: (found: DisputeDetails, viewer: Staff) => Promise<void>,
): Promise<Dispute> {
  const viewer = viewerOf(params);
  await change(await getDisputeDetails(deps, viewer, params.disputeId), viewer);
  return read(deps, params);
}

export const routes: HandlersOf<typeof disputesApi> = {
  ...forBoth('GET', '/disputes', (deps, { params, query }) =>
    listDisputes(deps, viewerOf(params), query),
  ),
  ...forBoth('GET', DISPUTE, (deps, { params }) => read(deps, params)),
  ...forBoth('PUT', `${DISPUTE}/parts/:sellerOrderId/evidence`, (deps, { params, body }) =>
    act(deps, params, (found, viewer) =>
      saveEvidence(deps, found, viewer, params.sellerOrderId, body),
    ),
  ),

  ...forBoth('POST', `${DISPUTE}/files`, (deps, { params, body, file }) =>
    act(deps, params, (found, viewer) => addFile(deps, found, viewer, { ...body, file })),
  ),
  ...forBoth('GET', `${DISPUTE}/files/:fileId`, async (deps, { params }) => {
    const viewer = viewerOf(params);
    const found = await getDisputeDetails(deps, viewer, params.disputeId);
    return readFile(deps, findFile(found, viewer, params.fileId));
  }),
  ...forBoth('DELETE', `${DISPUTE}/files/:fileId`, (deps, { params }) =>
    act(deps, params, (found, viewer) => removeFile(deps, found, viewer, params.fileId)),
  ),

  ...forBoth('POST', `${DISPUTE}/submit`, (deps, { params, body }) =>
    act(deps, params, (found, viewer) => submitEvidence(deps, found, viewer, body.previous)),
  ),
  ...forBoth('POST', `${DISPUTE}/concede`, (deps, { params }) =>
    act(deps, params, (found, viewer) => concedeDispute(deps, found, viewer)),
  ),
};
