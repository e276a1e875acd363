import { isStorable, type RouteDeclaration } from '@markethall/shared';
import type { Request, RequestHandler } from 'express';
import fileUpload, { type UploadedFile } from 'express-fileupload';
import { createReadStream } from 'node:fs';
import { scanForViruses } from '../clamav';
import { invalidField, invalidFields, type AppError } from '../errors';
import { say } from '../words';

type UploadRules = NonNullable<RouteDeclaration['upload']>;

/** Room for the form's other fields. */
const FORM_BYTES = 1024 * 1024;

/** An upload in a temporary file, which is removed after the response is sent. */
export interface FileOnDisk {
  path: string;
  name: string;
  size: number;
  hash: string;
}

/** With a `folder`, the file is written there and not held in memory. */
export function uploadParser(
  { maxBytes }: UploadRules,
  request: Request,
  folder: string | undefined,
): RequestHandler {
  if (Number(request.get('content-length')) > maxBytes + FORM_BYTES) throw tooLarge(maxBytes);
  return fileUpload({
    // The parser reports a file of exactly the limit as truncated, so allow one more byte.
    limits: { fileSize: maxBytes + 1, files: 1, fields: 10 },
    defParamCharset: 'utf8',
    hashAlgorithm: 'sha256',
    useTempFiles: Boolean(folder),
    tempFileDir: folder,
  });
}

export function takeUpload(
  { maxBytes, toDisk }: UploadRules,
  request: Request,
): Buffer | FileOnDisk {
  const file = request.files?.file;
  if (!file || Array.isArray(file)) {
    throw invalidField('file', say('http.uploads.oneFile'));
  }
  if (file.truncated) throw tooLarge(maxBytes);
  if (!toDisk) return file.data;
  return { path: file.tempFilePath, name: nameOf(file), size: file.size, hash: file.md5 };
}

export async function refuseViruses(clamAvUrl: string, file: Buffer | FileOnDisk): Promise<void> {
  const content = 'path' in file ? createReadStream(file.path) : [file];
  const verdict = await scanForViruses(clamAvUrl, content);
  if (verdict === 'infected') throw invalidField('file', say('http.uploads.infected'));
  if (verdict === 'too-large') {
    throw invalidFields([{ path: 'file', message: say('http.uploads.unscannable') }], 'too_large');
  }
}

function nameOf({ name }: UploadedFile): string {
  // Invisible characters could disguise a file's extension.
  const visible = [...name.replace(/[\p{Control}\p{Bidi_Control}]/gu, '')].filter(isStorable);
  return visible.join('').trim() || 'file';
}

function tooLarge(maxBytes: number): AppError {
  const message = say('http.uploads.tooLarge', { megabytes: maxBytes / 1024 / 1024 });
  return invalidFields([{ path: 'file', message }], 'too_large');
}
