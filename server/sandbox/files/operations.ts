import type Stripe from 'stripe';
import { z } from 'zod';
import { operation, type Operation } from '../api/operation';
import { uploadedFile } from '../api/upload';
import { nulls } from '../api/wire';
import { invalid } from '../errors';
import { newRow } from '../ids';
import type { FileRow } from './rows';

const MAX_BYTES = 5_000_000;

/** The type is detected from the first bytes: the SDK sends files as application/octet-stream. */
const SIGNATURES = { pdf: '255044462d', jpg: 'ffd8ff', png: '89504e470d0a1a0a' };

const createParams = z.strictObject({ purpose: z.literal('dispute_evidence'), file: uploadedFile });

export const fileOperations: Operation[] = [
  operation('post', '/v1/files', createParams, ({ sandbox, owner }, { purpose, file }) => {
    const [type] =
      Object.entries(SIGNATURES).find(([, start]) => file.signature.startsWith(start)) ?? [];
    if (!type) throw invalid('Evidence must be a PDF, JPEG or PNG file.', { param: 'file' });
    if (file.size > MAX_BYTES)
      throw invalid(`Evidence files can be at most ${MAX_BYTES / 1e6} MB.`, { param: 'file' });
    const row = newRow(sandbox, 'file', owner);
    return renderFile(
      sandbox.store.files.put({ ...row, purpose, filename: file.name, size: file.size, type }),
    );
  }),
];

function renderFile({ owner, ...file }: FileRow): Stripe.File {
  return { ...file, object: 'file', ...nulls('expires_at title url') };
}
