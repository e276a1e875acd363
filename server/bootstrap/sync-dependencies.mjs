// npm run sync-dependencies [-- --check]
//
// Each package declares its dependencies in its own package.json. But npm reads only the root's when
// it installs a release, and for a git address it does so before any script has run. So the root's
// "dependencies" are a committed copy of what a release loads, and this script generates them.
import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './folders.mjs';
import { PNPM, runOrThrow } from './steps.mjs';

/** The client's other dependencies are compiled into its build. */
const CLIENT_AT_RUN_TIME = ['next', 'next-intl', 'react', 'react-dom'];

/** These keep state in their modules, so a second copy would break rendering or validation. */
const SINGLE_COPY = [...CLIENT_AT_RUN_TIME, 'zod'];

const PACKAGES = ['.', 'shared', 'server', 'client'];

/**
 * @param {string} folder
 * @returns {{ dependencies: Record<string, string> }}
 */
function readManifest(folder) {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}

/** @returns {Record<string, string>} */
function releaseDependencies() {
  /** @param {string} folder */
  const declaredIn = (folder) => Object.entries(readManifest(folder).dependencies);
  const entries = [
    ...declaredIn('client').filter(([name]) => CLIENT_AT_RUN_TIME.includes(name)),
    ...declaredIn('shared'),
    // Workspace packages are compiled into the server's bundle.
    ...declaredIn('server').filter(([, version]) => !version.startsWith('workspace:')),
  ];
  return Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, 'en')));
}

/** @returns {string[]} */
function findDrift() {
  const [actual, expected] = [readManifest('.').dependencies, releaseDependencies()];
  return Object.keys({ ...actual, ...expected })
    .filter((name) => actual[name] !== expected[name])
    .map(
      (name) => `${name} is out of date in the root package.json. Run "npm run sync-dependencies".`,
    );
}

/**
 * pnpm also installs one version twice when two packages give it different peer dependencies.
 * @returns {string[]}
 */
function findDuplicates() {
  return SINGLE_COPY.flatMap((name) => {
    const users = PACKAGES.filter((folder) => name in readManifest(folder).dependencies);
    const copies = new Set(
      users.map((each) => realpathSync(join(ROOT, each, 'node_modules', name))),
    );
    return copies.size > 1
      ? [`${name} is installed more than once:\n  ${[...copies].join('\n  ')}`]
      : [];
  });
}

if (process.argv.includes('--check')) {
  const problems = [...findDrift(), ...findDuplicates()];
  for (const problem of problems) console.error(problem);
  process.exitCode = problems.length > 0 ? 1 : 0;
} else {
  const manifest = { ...readManifest('.'), dependencies: releaseDependencies() };
  writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  await runOrThrow([...PNPM, 'install', '--no-frozen-lockfile'], { showOutput: true });
}
