import { z } from 'zod';
import { startSandbox } from './index';
import type { SandboxOptions } from './options';

const destination = z.object({
  url: z.url(),
  secret: z.string(),
  events: z.array(z.string()).optional(),
});

const optionsSchema: z.ZodType<SandboxOptions> = z.object({
  host: z.string(),
  port: z.int().min(0).max(65_535),
  publicUrl: z.url().optional(),
  marketplaceUrl: z.url(),
  stateDir: z.string(),
  trafficLog: z.string().optional(),
  webhooks: z.object({ platform: destination, connect: destination, thin: destination }),
});

function fail(sentence: string): never {
  console.error(sentence);
  process.exit(1);
}

function readOptions(): SandboxOptions {
  try {
    return optionsSchema.parse(JSON.parse(process.env.SANDBOX_OPTIONS ?? ''));
  } catch {
    return fail("SANDBOX_OPTIONS must hold the sandbox's options as JSON.");
  }
}

function explain(error: unknown, { port }: SandboxOptions): string {
  if (!(error instanceof Error)) return `The sandbox could not start: ${String(error)}`;
  return 'code' in error && error.code === 'EADDRINUSE'
    ? `The sandbox's port ${port} is in use: stop what is using it, or set SANDBOX_PORT.`
    : `The sandbox could not start: ${error.message}`;
}

const options = readOptions();
const sandbox = await startSandbox(options).catch((error: unknown) =>
  fail(explain(error, options)),
);

const stop = (): void => void sandbox.stop().then(() => process.exit(0));
process.on('SIGINT', stop).on('SIGTERM', stop);
// The parent process holds the other end of stdin, so this fires even if the parent is killed.
process.stdin.on('end', stop).resume();
console.log('ready');
