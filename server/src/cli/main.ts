#!/usr/bin/env node
import { start } from './start';

const COMMANDS = new Map<string, { summary: string; run: (args: string[]) => unknown }>([
  ['start', { summary: 'Run the marketplace', run: () => start() }],
  [
    'reconcile',
    {
      summary: 'Hold the ledger against Stripe: all of it, or so many days back',
      run: async (args) => (await import('./reconcile')).reconcile(args),
    },
  ],
]);

const [name = 'help', ...args] = process.argv.slice(2);
const command = COMMANDS.get(name);

if (command) {
  command.run(args);
} else if (['help', '--help', '-h'].includes(name)) {
  console.log('Usage: markethall <command>\n');
  for (const [each, { summary }] of COMMANDS) console.log(`  ${each.padEnd(11)}${summary}`);
} else {
  console.error(`There is no command "${name}": "markethall help" lists them.`);
  process.exitCode = 1;
}
