#!/usr/bin/env node
import { start, startWorker } from './start';

interface Command {
  /** The one flag or value that the command accepts, as shown in the help. */
  argument?: string;
  summary: string;
  run: (args: string[]) => unknown;
}

const COMMANDS = new Map<string, Command>(
  Object.entries<Command>({
    start: { summary: 'Run the marketplace', run: () => start() },
    worker: { summary: 'Run background jobs only', run: startWorker },
    doctor: {
      argument: '[--stripe]',
      summary: 'Check the configuration, or run test sales on a Stripe test account',
      run: async (args) => (await import('./doctor')).doctor(args),
    },
    'stripe-setup': {
      argument: '[--renew]',
      summary: 'Create the Stripe webhook destinations and print their signing secrets',
      run: async (args) => (await import('./stripe-setup')).stripeSetup(args),
    },
    reconcile: {
      argument: '[DAYS]',
      summary: 'Compare the ledger with Stripe, for all time or the last DAYS days',
      run: async (args) => (await import('./reconcile')).reconcile(args),
    },
    backup: {
      argument: '[FILE]',
      summary: 'Back up the database and files to a zip file',
      run: async (args) => (await import('./backups')).backupCommand(args),
    },
    restore: {
      argument: 'FILE',
      summary: 'Restore a backup into an empty database',
      run: async (args) => (await import('./backups')).restoreCommand(args),
    },
    'remove-totp': {
      argument: 'EMAIL',
      summary: 'Turn off two-step verification for a user who is locked out',
      run: async (args) => (await import('./remove-totp')).removeTotpCommand(args),
    },
  }),
);

function acceptsArguments({ argument = '' }: Command, [first, second]: string[]): boolean {
  if (first === undefined) return true;
  const isValue = /[A-Z]/.test(argument) && !first.startsWith('-');
  return second === undefined && (isValue || argument === `[${first}]`);
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const [name = 'help', ...args] = process.argv.slice(2);
const command = COMMANDS.get(name);

if (command) {
  if (acceptsArguments(command, args)) command.run(args);
  else fail(`Usage: markethall ${name} ${command.argument ?? ''}`);
} else if (['help', '--help', '-h'].includes(name)) {
  console.log('Usage: markethall <command>\n');
  for (const [each, { argument = '', summary }] of COMMANDS) {
    console.log(`  ${`${each} ${argument}`.padEnd(24)}${summary}`);
  }
} else {
  fail(`Unknown command "${name}". Run "markethall help" to list the commands.`);
}
