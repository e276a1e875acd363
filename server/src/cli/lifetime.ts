import { withoutQueryParameters } from '../infra/errors';
import { redact } from '../infra/redact';
import { StartupError } from '../infra/startup-error';

const STOP_DEADLINE_MS = 15_000;

export interface Lifetime {
  /** What was started last is stopped first. `extraMs` puts off the deadline for stopping. */
  onStop(step: () => unknown, extraMs?: number): void;
  /** Stops everything and ends the process: with the error and code 1, if there is one. */
  end(error?: unknown): void;
}

/** Runs `begin`, then keeps what it started until a signal or a failure. */
export function runUntilStopped(begin: (lifetime: Lifetime) => Promise<void>): void {
  const steps: (() => unknown)[] = [];
  let isEnding = false;
  let deadlineMs = STOP_DEADLINE_MS;

  function onStop(step: () => unknown, extraMs = 0): void {
    steps.push(step);
    deadlineMs += extraMs;
  }

  function report(error: unknown): void {
    console.error(
      error instanceof StartupError
        ? error.message
        : redact(String(withoutQueryParameters(error).stack)),
    );
    process.exitCode = 1;
  }

  async function stopAll(): Promise<void> {
    for (let step = steps.pop(); step; step = steps.pop()) {
      await Promise.resolve().then(step).catch(report);
    }
    process.exit();
  }

  function end(error?: unknown): void {
    // npm repeats a terminal's signal, and whatever is cut off by stopping fails: neither is news.
    if (isEnding) return;
    isEnding = true;
    if (error) report(error);
    // Child processes stop by themselves once this one is gone.
    setTimeout(() => {
      console.error('Stopping took too long, so the remaining work was cut off.');
      process.exit(1);
    }, deadlineMs);
    void stopAll();
  }

  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => end());
  // Whoever read our output may be gone before we have stopped.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  begin({ onStop, end }).catch(end);
}
