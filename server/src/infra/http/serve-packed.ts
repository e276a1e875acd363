import type { Request, RequestHandler, Response } from 'express';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/**
 * Maximum compression takes seconds per megabyte and delays the first request, so larger files get
 * less.
 */
const SMALL_BYTES = 400_000;

interface EncodedFile {
  bytes: Buffer;
  etag: string;
}

const COMPRESSORS = {
  br: (bytes: Buffer): Promise<Buffer> => {
    const params = { [constants.BROTLI_PARAM_QUALITY]: bytes.length < SMALL_BYTES ? 11 : 5 };
    return promisify(brotliCompress)(bytes, { params });
  },
  gzip: (bytes: Buffer): Promise<Buffer> => promisify(gzip)(bytes),
};

/** The cache needs no size limit, because it holds only files from our own build. */
const cache = new Map<string, Promise<EncodedFile>>();

/** Serves one of our own files to any site. */
export function servePacked(path: string): RequestHandler {
  return (request, response) =>
    sendCompressed(request, response, path, {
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
    sendCompressed(request, response, join(folder, name), headers).catch(() => next());
  };
}

/** Compresses a file on its first request, and caches the result. */
async function sendCompressed(
  request: Request,
  response: Response,
  path: string,
  headers: object,
): Promise<void> {
  const encoding = (['br', 'gzip'] as const).find((each) => request.acceptsEncodings(each));
  const { bytes, etag } = await (encoding
    ? compressOnce(path, encoding)
    : readFile(path).then(withEtag));
  if (encoding) response.set('Content-Encoding', encoding);
  response
    .type(extname(path))
    .vary('Accept-Encoding')
    .set({ ...headers, ETag: etag })
    .send(bytes);
}

function compressOnce(path: string, encoding: keyof typeof COMPRESSORS): Promise<EncodedFile> {
  const key = `${encoding} ${path}`;
  const compressed = cache.get(key) ?? readFile(path).then(COMPRESSORS[encoding]).then(withEtag);
  cache.set(key, compressed);
  compressed.catch(() => cache.delete(key));
  return compressed;
}

function withEtag(bytes: Buffer): EncodedFile {
  return { bytes, etag: `"${createHash('sha256').update(bytes).digest('base64url')}"` };
}
