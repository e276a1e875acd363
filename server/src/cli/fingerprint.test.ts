// The fingerprint decides both what `npm start` builds again and when `npm run dev` restarts.
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fingerprint } from '../../bootstrap/fingerprint.mjs';

let root: string;
let before: string;

const current = () => fingerprint(root, ['src', 'optional.json']);

function write(path: string, content: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'markethall-fingerprint-'));
  write('src/deep/page.ts', 'one');
  before = current();
});
afterEach(() => rmSync(root, { recursive: true }));

test.each<[string, () => void]>([
  ['an edit of the same length', () => write('src/deep/page.ts', 'two')],
  ['a new, empty file', () => write('src/empty.ts', '')],
  ['an input that was missing', () => write('optional.json', '{}')],
  ['a move', () => renameSync(join(root, 'src/deep/page.ts'), join(root, 'src/page.ts'))],
  ['a deletion', () => rmSync(join(root, 'src/deep/page.ts'))],
])('%s is a change', (_name, change) => {
  change();
  expect(current()).not.toBe(before);
});

test('saving the same text, tests and generated files are not', () => {
  const unbuilt = ['page.test.ts', '.next/page.js', 'node_modules/a/index.js', 'next-env.d.ts'];
  for (const path of ['deep/page.ts', ...unbuilt]) write(`src/${path}`, 'one');
  expect(current()).toBe(before);
});
