// npm run openapi [-- --check]
// Writes openapi.json from the route declarations, or with --check fails if it is out of date.
// Either way it fails if the API would break a client written against any committed version.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ACCEPTED_BREAKS } from './accepted-breaks';
import { type Document, findBreakingChanges } from './breaking-changes';
import { buildDocument } from './build-document';

const FILE = 'openapi.json';
const PATH = join(import.meta.dirname, FILE);

function git(...args: string[]): string {
  return execFileSync('git', args, {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: 'pipe',
  });
}

/** Checks every version, so committing a breaking change cannot hide it. Without Git, uses the file. */
function* committedVersions(): Generator<string> {
  if (!existsSync(join(import.meta.dirname, '../../.git'))) {
    yield readFileSync(PATH, 'utf8');
    return;
  }
  const commits = git('log', '--format=%H', '--diff-filter=AM', '--', FILE).split('\n');
  for (const commit of commits.filter(Boolean)) yield git('show', `${commit}:./${FILE}`);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const text = `${JSON.stringify(await buildDocument(), null, 2)}\n`;
const breaks = new Set<string>();
for (const version of committedVersions()) {
  const found = findBreakingChanges(JSON.parse(version) as Document, JSON.parse(text) as Document);
  for (const each of found) breaks.add(each);
}
for (const each of ACCEPTED_BREAKS) breaks.delete(each);
if (breaks.size > 0)
  fail(['These changes would break existing API clients:', ...breaks].join('\n- '));

if (!process.argv.includes('--check')) writeFileSync(PATH, text);
else if (readFileSync(PATH, 'utf8') !== text) fail(`${FILE} is out of date. Run: npm run openapi`);
