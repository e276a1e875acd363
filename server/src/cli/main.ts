#!/usr/bin/env node
import { start, startWorkerAlone } from './start';

interface Command {
  /** What may follow its name: one flag, or else one value. */
  takes?: string;
  summary: string;
  run: (args: string[]) => unknown;
}

const COMMANDS = new Map<string, Command>(
  Object.entries<Command>({
    start: { summary: 'Run the marketplace', run: () => start() },
    worker: { summary: 'Run only its jobs', run: startWorkerAlone },
    doctor: {
      takes: '[--stripe]',
      summary: 'Check the set-up, or walk a Stripe test account through a sale',
      run: async (args) => (await import('./doctor')).doctor(args),
    },
    'stripe-setup': {
      takes: '[--renew]',
      summary: "Make Stripe's webhook destinations, and print their secrets",
      run: async (args) => (await import('./stripe-setup')).stripeSetup(args),
    },
    reconcile: {
      takes: '[DAYS]',
      summary: 'Hold the ledger against Stripe: all of it, or so many days back',
      run: async (args) => (await import('./reconcile')).reconcile(args),
    },
    backup: {
      takes: '[FILE]',
      summary: 'Write the database and the files to one zip file',
      run: async (args) => (await import('./backups')).backupCommand(args),
    },
    restore: {
      takes: 'FILE',
      summary: 'Read a backup into an empty database',
      run: async (args) => (await import('./backups')).restoreCommand(args),
    },
    'remove-totp': {
      takes: 'EMAIL',
      summary: 'Let someone back in who has lost their authenticator app',
      run: async (args) => (await import('./remove-totp')).removeTotpCommand(args),
    },
  }),
);

function understands({ takes = '' }: Command, [first, second]: string[]): boolean {
  if (first === undefined) return true;
  const isValue = /[A-Z]/.test(takes) && !first.startsWith('-');
  return second === undefined && (isValue || takes === `[${first}]`);
}

function fail(sentence: string): void {
  console.error(sentence);
  process.exitCode = 1;
}

const [name = 'help', ...args] = process.argv.slice(2);
const command = COMMANDS.get(name);

if (command) {
  if (understands(command, args)) command.run(args);
  else fail(`Usage: markethall ${name} ${command.takes ?? ''}`);
} else if (['help', '--help', '-h'].includes(name)) {
  console.log('Usage: markethall <command>\n');
  for (const [each, { takes = '', summary }] of COMMANDS) {
    console.log(`  ${`${each} ${takes}`.padEnd(24)}${summary}`);
  }
} else {
  fail(`There is no command "${name}": "markethall help" lists them.`);
}
