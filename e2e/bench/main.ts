// npm run bench [-- [--peers FOLDER] [BENCHMARK…]]
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { OWN_CATALOGUE } from './catalogue';
import { benchGrowth } from './growth';
import { benchImports } from './imports';
import { benchPages } from './pages';
import { loadPeers } from './peers';
import { benchReconciliation } from './reconciliation';
import { benchRush } from './rush';
import { benchThroughput } from './throughput';

const { values, positionals } = parseArgs({
  options: { peers: { type: 'string' } },
  allowPositionals: true,
});
const peers = values.peers ? await loadPeers(values.peers) : undefined;

const catalogue = peers?.catalogue ?? OWN_CATALOGUE;

const BENCHMARKS = new Map([
  ['throughput', () => benchThroughput(catalogue, peers)],
  ['growth', () => benchGrowth(catalogue)],
  ['rush', () => benchRush(catalogue)],
  ['pages', benchPages],
  ['reconciliation', () => benchReconciliation(catalogue)],
  ['imports', benchImports],
]);

const unknown = positionals.find((name) => !BENCHMARKS.has(name));
if (unknown) {
  console.error(
    `There is no benchmark called "${unknown}". Choose from: ${[...BENCHMARKS.keys()].join(', ')}.`,
  );
  process.exit(1);
}

console.log(`\n${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : ['throughput'])
  await BENCHMARKS.get(name)?.();
