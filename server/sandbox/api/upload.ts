import { createHash } from 'node:crypto';
import express, { type Request, type Response } from 'express';
import { z } from 'zod';
import { invalid } from '../errors';

/** Higher than the file size limit, so a slightly oversized file gets the more specific error. */
const parseBytes = express.raw({ type: () => true, limit: '16mb' });

const SIGNATURE_BYTES = 8;

/**
 * A summary of an uploaded file, whose content is discarded. The digest lets the idempotency check
 * detect a different file.
 */
export const uploadedFile = z.strictObject({
  name: z.string(),
  size: z.number(),
  /** The file's first bytes, in hexadecimal. */
  signature: z.string(),
  digest: z.string(),
});

type Upload = Record<string, string | z.output<typeof uploadedFile>>;

export function isUpload(request: Request): boolean {
  return request.path === '/v1/files' && Boolean(request.is('multipart/form-data'));
}

export async function readUpload(request: Request, response: Response): Promise<Upload> {
  await new Promise<void>((resolve, reject) => {
    parseBytes(request, response, (error?: Error) => (error ? reject(error) : resolve()));
  });
  const headers = { 'content-type': request.get('content-type') ?? '' };
  const form = await new globalThis.Response(request.body as Uint8Array<ArrayBuffer>, { headers })
    .formData()
    .catch(() => {
      throw invalid('The body is not valid multipart/form-data.');
    });

  const fields = Object.create(null) as Upload;
  for (const [name, value] of form)
    fields[name] = typeof value === 'string' ? value : await describe(value);
  return fields;
}

async function describe(file: File): Promise<z.output<typeof uploadedFile>> {
  const bytes = Buffer.from(await file.arrayBuffer());
  return {
    name: file.name,
    size: bytes.length,
    signature: bytes.toString('hex', 0, SIGNATURE_BYTES),
    digest: createHash('sha256').update(bytes).digest('base64url'),
  };
}
