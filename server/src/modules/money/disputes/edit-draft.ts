import {
  type Download,
  type Edit,
  type Evidence,
  type EvidenceKind,
  MAX_EVIDENCE_BYTES,
} from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import { foundRow, onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { AppError, invalidField, notFound } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { readStored } from '../../../infra/storage/storage';
import { say } from '../../../infra/words';
import type { Staff } from '../../orders';
import type { DisputeDetails } from './dispute-details';
import { belongsTo } from './queries';
import { type DisputeRow, disputes, type StoredFile } from './tables';

const SIGNATURES = { pdf: '%PDF-', jpg: '\xff\xd8\xff', png: '\x89PNG' };

export async function saveEvidence(
  deps: Deps,
  found: DisputeDetails,
  viewer: Staff,
  sellerOrderId: string,
  edit: Edit<Evidence>,
): Promise<void> {
  const { evidence: prefilled } = foundRow(
    found.sellerOrders.filter(
      ({ sellerOrder }) => sellerOrder.id === sellerOrderId && belongsTo(viewer, sellerOrder),
    ),
    'order',
  );
  await editDraft(deps, found, (row) => ({
    evidence: {
      ...row.evidence,
      [sellerOrderId]: mergeEdit(edit, row.evidence[sellerOrderId] ?? prefilled),
    },
  }));
}

export async function addFile(
  deps: Deps,
  found: DisputeDetails,
  viewer: Staff,
  upload: { kind: EvidenceKind; name?: string; file: Buffer },
): Promise<void> {
  const { kind, file } = upload;
  const [extension] =
    Object.entries(SIGNATURES).find(([, start]) =>
      file.toString('latin1', 0, 5).startsWith(start),
    ) ?? [];
  if (!extension) throw invalidField('file', say('disputes.fileType'));

  // Use the extension of the detected file type, not the uploaded one.
  const name = `${upload.name?.replace(/\.\w{1,5}$/, '').replace(/[\p{Control}/\\"]/gu, '') || kind}.${extension}`;
  const stored = {
    id: newId('file'),
    kind,
    name,
    bytes: file.length,
    sellerId: viewer === 'owner' ? null : viewer.sellerId,
  };
  await deps.storage.put(keyOf(stored), file);
  await editDraft(deps, found, ({ files }) => ({ files: withFile(files, stored) })).catch(
    async (error: unknown) => {
      await deps.storage.remove(keyOf(stored));
      throw error;
    },
  );
}

export async function removeFile(
  deps: Deps,
  found: DisputeDetails,
  viewer: Staff,
  fileId: string,
): Promise<void> {
  const file = findFile(found, viewer, fileId);
  await editDraft(deps, found, ({ files }) => ({ files: files.filter(({ id }) => id !== fileId) }));
  await deps.storage.remove(keyOf(file));
}

export function findFile({ row }: DisputeDetails, viewer: Staff, fileId: string): StoredFile {
  return foundRow(
    row.files.filter((file) => file.id === fileId && belongsTo(viewer, file)),
    'file',
  );
}

export async function readFile(
  { storage }: Deps,
  file: StoredFile,
): Promise<Download & { content: Buffer }> {
  const content = await readStored(storage, keyOf(file));
  if (!content) throw notFound('file');
  return { filename: file.name, content };
}

export function checkNeedsResponse({ status }: DisputeRow): void {
  if (status !== 'needs_response')
    throw new AppError('step_not_possible', say('disputes.closedToAnswers'));
}

export async function lockDispute(tx: Transaction, id: string): Promise<DisputeRow> {
  return onlyRow(await tx.select().from(disputes).where(eq(disputes.id, id)).for('no key update'));
}

function editDraft(
  { db, now }: Deps,
  { row: { id } }: DisputeDetails,
  edit: (row: DisputeRow) => Partial<DisputeRow>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const row = await lockDispute(tx, id);
    checkNeedsResponse(row);
    if (row.submittingUntil && row.submittingUntil > now())
      throw new AppError('step_not_possible', say('edits.evidence.beingSubmitted'));
    await tx.update(disputes).set(edit(row)).where(eq(disputes.id, id));
  });
}

function withFile(files: StoredFile[], added: StoredFile): StoredFile[] {
  if (files.some(({ kind }) => kind === added.kind)) {
    throw invalidField('kind', say('disputes.oneFilePerKind'));
  }
  if (sum([...files, added].map(({ bytes }) => bytes)) > MAX_EVIDENCE_BYTES) {
    throw invalidField(
      'file',
      say('disputes.filesTooLarge', { megabytes: MAX_EVIDENCE_BYTES / 1024 / 1024 }),
    );
  }
  return [...files, added];
}

export function keyOf({ id }: Pick<StoredFile, 'id'>): string {
  return `evidence/${id}`;
}
