import type { Request, RequestHandler, Response } from 'express';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** The best compression takes seconds for a megabyte, which its first reader would wait for. */
const SMALL_BYTES = 400_000;

interface Packed {
  bytes: Buffer;
  etag: string;
}

const PACKERS = {
  br: (bytes: Buffer): Promise<Buffer> => {
    const params = { [constants.BROTLI_PARAM_QUALITY]: bytes.length < SMALL_BYTES ? 11 : 5 };
    return promisify(brotliCompress)(bytes, { params });
  },
  gzip: (bytes: Buffer): Promise<Buffer> => promisify(gzip)(bytes),
};

/** Only our own files get here, so there are only so many. */
const packed = new Map<string, Promise<Packed>>();

/** Serves one of our own files to any site. */
export function servePacked(path: string): RequestHandler {
  return (request, response) =>
    sendPacked(request, response, path, {
      'Cache-Control': 'public, max-age=300',
      'Access-Control-Allow-Origin': '*',
      'Cross-Origin-Resource-Policy': 'cross-origin',
    });
}

/** Serves the scripts and styles in a folder, whose names change with their contents. */
export function serveBuiltFiles(folder: string): RequestHandler<{ name: string }> {
  const headers = { 'Cache-Control': 'public, max-age=31536000, immutable' };
  return (request, response, next) => {
    const { name } = request.params;
    if (!/^[\w-][\w.~-]*\.(js|css)$/.test(name)) return next();
    sendPacked(request, response, join(folder, name), headers).catch(() => next());
  };
}

/** A file is compressed when it is first asked for, and kept so. */
async function sendPacked(
  request: Request,
  response: Response,
  path: string,
  headers: object,
): Promise<void> {
  const encoding = (['br', 'gzip'] as const).find((each) => request.acceptsEncodings(each));
  const { bytes, etag } = await (encoding ? packOnce(path, encoding) : readFile(path).then(tag));
  if (encoding) response.set('Content-Encoding', encoding);
  response
    .type(extname(path))
    .vary('Accept-Encoding')
    .set({ ...headers, ETag: etag })
    .send(bytes);
}

function packOnce(path: string, encoding: keyof typeof PACKERS): Promise<Packed> {
  const key = `${encoding} ${path}`;
  const packing = packed.get(key) ?? readFile(path).then(PACKERS[encoding]).then(tag);
  packed.set(key, packing);
  packing.catch(() => packed.delete(key));
  return packing;
}

function tag(bytes: Buffer): Packed {
  return { bytes, etag: `"${createHash('sha256').update(bytes).digest('base64url')}"` };
}
