import { AwsClient } from 'aws4fetch';
import { DomUtils, parseDocument } from 'htmlparser2';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { S3Settings } from '../config/app-settings';
import { Outage } from '../outage';
import type { Storage } from './storage';

const SILENCE_MS = 60_000;

export function createS3Storage({ bucketUrl, bucket, ...credentials }: S3Settings): Storage {
  const signer = new AwsClient({ ...credentials, service: 's3' });

  // Through node:http, as `fetch` holds a whole upload in memory.
  async function send(
    method: string,
    key: string,
    headers: Record<string, string> = {},
    body: () => Readable = () => Readable.from([]),
  ): Promise<IncomingMessage> {
    const signed = await signer.sign(`${bucketUrl}/${key}`, { method, headers });
    const request = (bucketUrl.startsWith('https:') ? httpsRequest : httpRequest)(signed.url, {
      method,
      headers: Object.fromEntries(signed.headers),
      timeout: SILENCE_MS,
    });
    request.on('timeout', () => request.destroy(new Outage('The file storage does not answer.')));
    return new Promise((resolve, reject) => {
      request.on('response', resolve).on('error', reject);
      pipeline(body(), request).catch(reject);
    });
  }

  return {
    async put(key, content) {
      const isFile = 'path' in content;
      const size = isFile ? (await stat(content.path)).size : content.length;
      const body = (): Readable =>
        isFile ? createReadStream(content.path) : Readable.from([content]);
      await confirm(await send('PUT', key, { 'content-length': String(size) }, body));
    },
    async open(key) {
      const response = await send('GET', key);
      if (response.statusCode === 200) return response;
      await confirm(response, 'NoSuchKey');
      return null;
    },
    async copy(from, to) {
      const headers = { 'x-amz-copy-source': `/${bucket}/${from}`, 'content-length': '0' };
      await confirm(await send('PUT', to, headers));
    },
    async *keys() {
      for (let after: string | undefined = ''; after !== undefined;) {
        const response = await send('GET', `?marker=${encodeURIComponent(after)}`);
        if (response.statusCode !== 200) await confirm(response);
        const page = parseDocument(await text(response), { xmlMode: true });
        const valuesOf = (tag: string): string[] =>
          DomUtils.getElementsByTagName(tag, page).map((element) => DomUtils.textContent(element));
        const keys = valuesOf('Key');
        yield* keys.filter((key) => !key.endsWith('/'));
        after = valuesOf('IsTruncated').includes('true') ? keys.at(-1) : undefined;
      }
    },
    remove: async (key) => confirm(await send('DELETE', key), 'NoSuchKey'),
  };
}

async function confirm(response: IncomingMessage, harmlessCode?: string): Promise<void> {
  // A copy that fails midway has already answered 200, and says so in its body alone.
  const code = /<Code>(\w+)<\/Code>/.exec(await text(response))?.[1];
  const { statusCode = 0 } = response;
  if (code ? code !== harmlessCode : statusCode >= 300) {
    throw new Outage(`The file storage answered ${statusCode} ${code ?? ''}`.trim());
  }
}
