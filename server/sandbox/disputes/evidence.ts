import { z } from 'zod';
import type { Call } from '../api/operation';
import { boolean, mergeMetadata, metadata, unsettable } from '../api/params';
import { invalid, mustFind } from '../errors';
import { evidenceParams, NO_FILES, type Evidence } from './evidence-fields';
import { announce, closeDispute, requireOpen } from './lifecycle';
import type { DisputeRow } from './rows';
import { isPastDue } from './status';

const MAX_CHARACTERS = 150_000;

export const updateParams = z
  .strictObject({ evidence: evidenceParams, submit: boolean, metadata: unsettable(metadata) })
  .partial();

/** Saves evidence. As in Stripe, this also submits it unless `submit` is false. */
export function updateDispute(call: Call, params: z.output<typeof updateParams>): DisputeRow {
  const { sandbox, owner, id } = call;
  const before = mustFind(sandbox.store.disputes, owner, id);
  const evidence = { ...before.evidence, ...params.evidence };
  const submits = params.submit ?? params.evidence !== undefined;

  if (params.evidence || submits) {
    requireOpen(before);
    if (before.isSubmitted)
      throw invalid('Evidence has already been submitted, and can be submitted only once.');
    if (isPastDue(before, sandbox)) throw invalid('The deadline for evidence has passed.');
    checkEvidence(call, evidence);
  }
  if (submits && !Object.values(evidence).some(Boolean))
    throw invalid('There is no evidence to submit.', { param: 'evidence' });

  const dispute = sandbox.store.disputes.update(before, {
    evidence,
    isSubmitted: before.isSubmitted || submits,
    metadata: mergeMetadata(before.metadata, params.metadata),
  });
  announce(sandbox, 'updated', dispute);
  const verdict = submits && verdictOf(evidence);
  return verdict ? closeDispute(sandbox, dispute, verdict) : dispute;
}

function checkEvidence({ sandbox, owner }: Call, evidence: Evidence): void {
  let characters = 0;
  for (const [field, value] of Object.entries(evidence)) {
    if (!value) continue;
    // Every file that the sandbox accepts has the purpose dispute_evidence.
    if (field in NO_FILES) mustFind(sandbox.store.files, owner, value, `evidence[${field}]`);
    else characters += value.length;
  }
  if (characters > MAX_CHARACTERS)
    throw invalid(`Evidence can have at most ${MAX_CHARACTERS} characters in total.`, {
      param: 'evidence',
    });
}

function verdictOf({ uncategorized_text: text }: Evidence): DisputeRow['outcome'] {
  if (text?.includes('winning_evidence')) return 'won';
  return text?.includes('losing_evidence') ? 'lost' : null;
}
