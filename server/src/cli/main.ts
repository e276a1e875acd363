#!/usr/bin/env node
import { start } from './start';

const COMMANDS = new Map([['start', { summary: 'Run the marketplace', run: () => start() }]]);

const [name = 'help'] = process.argv.slice(2);
const command = COMMANDS.get(name);

if (command) {
  command.run();
} else if (['help', '--help', '-h'].includes(name)) {
  console.log('Usage: markethall <command>\n');
  for (const [each, { summary }] of COMMANDS) console.log(`  ${each.padEnd(8)}${summary}`);
} else {
  console.error(`There is no command "${name}": "markethall help" lists them.`);
  process.exitCode = 1;
}
