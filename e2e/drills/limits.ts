import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { pick } from '../support/pick';
import type { Drill } from './drill';

const HEAP_MEGABYTES = 256;
const MEGABYTE = 1024 * 1024;
const AT_ONCE = 5;

type Attempt = [url: string, request: RequestInit, expectedError: RegExp];

/** A server with a small heap must reject oversized requests with an error that names the limit. */
export const limits: Drill = {
  variables: { NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}` },
  allows: null,
  async run({ url }, { shops }, isShort) {
    const shop = pick(shops);
    const checkouts = `${url}/api/v1/checkouts`;
    const json = (body: string | Buffer, more = {}): RequestInit => ({
      body,
      headers: { 'content-type': 'application/json', ...more },
    });
    const many = (count: number, value: unknown): unknown[] => Array<unknown>(count).fill(value);
    const file = (content: Buffer | string): RequestInit => {
      const body = new FormData();
      body.set('file', new Blob([content]), 'products.csv');
      return { body, headers: shop.headers };
    };
    const attempts: Attempt[] = [
      [checkouts, json(' '.repeat(20 * MEGABYTE)), /1,048,576 bytes/],
      [
        checkouts,
        json(gzipSync(Buffer.alloc(500 * MEGABYTE, ' ')), { 'content-encoding': 'gzip' }),
        /1,048,576 bytes/,
      ],
      [checkouts, json('['.repeat(MEGABYTE)), /20 levels/],
      [checkouts, json(JSON.stringify({ items: many(300_000, {}) })), /5,000 entries/],
      [checkouts, json(JSON.stringify({ items: many(1000, many(400, 0)) })), /100,000 values/],
      [checkouts, json(JSON.stringify({ items: many(5000, {}) })), /up to 100 different items/],
      [`${shop.url}/imports`, file(Buffer.alloc(52 * MEGABYTE, 'a')), /50 MB/],
    ];

    let slowest = 0;
    async function send([target, request, expectedError]: Attempt): Promise<void> {
      const began = performance.now();
      const response = await fetch(target, { method: 'POST', ...request });
      assert.match(
        `${response.status} ${await response.text()}`,
        new RegExp(`^4.*${expectedError.source}`, 'i'),
      );
      slowest = Math.max(slowest, performance.now() - began);
    }
    const rounds = isShort ? 1 : 10;
    for (let round = 0; round < rounds; round += 1) {
      for (const each of attempts)
        await Promise.all(Array.from({ length: AT_ONCE }, () => send(each)));
      await sleep(3000);
    }
    const count = rounds * attempts.length * AT_ONCE;
    return `${count} requests rejected with a ${HEAP_MEGABYTES} MB heap, each within ${Math.ceil(slowest)} ms`;
  },
};
