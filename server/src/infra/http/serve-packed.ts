import type { RequestHandler } from 'express';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';

const FRESH_SECONDS = 300;

/** Serves one of our own files to any site. It is read when first asked for, and kept compressed. */
export function servePacked(path: string): RequestHandler {
  let kept: { packed: Buffer; etag: string } | undefined;
  return async (request, response) => {
    const { packed, etag } = (kept ??= await pack(path));
    response
      .type(extname(path))
      .vary('Accept-Encoding')
      .set({
        ETag: etag,
        'Cache-Control': `public, max-age=${FRESH_SECONDS}`,
        'Access-Control-Allow-Origin': '*',
        'Cross-Origin-Resource-Policy': 'cross-origin',
      });
    if (request.acceptsEncodings('gzip')) response.set('Content-Encoding', 'gzip').send(packed);
    else response.send(await promisify(gunzip)(packed));
  };
}

async function pack(path: string): Promise<{ packed: Buffer; etag: string }> {
  const packed = await promisify(gzip)(await readFile(path));
  return { packed, etag: `W/"${createHash('sha256').update(packed).digest('base64url')}"` };
}
