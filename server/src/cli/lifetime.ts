import { withoutQueryParameters } from '../infra/errors';
import { redact } from '../infra/redact';
import { StartupError } from '../infra/startup-error';

const STOP_DEADLINE_MS = 15_000;

export interface Lifetime {
  /** Steps run in reverse order of registration. `extraMs` extends the shutdown deadline. */
  onStop(step: () => unknown, extraMs?: number): void;
  /** Shuts down and exits. Given an error, it prints it and exits with code 1. */
  end(error?: unknown): void;
}

/** Runs `begin`, and keeps what it started running until a signal or a failure. */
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
    // Ignore later calls: npm forwards the terminal's signal again, and shutdown makes pending work
    // fail.
    if (isEnding) return;
    isEnding = true;
    if (error) report(error);
    // Exiting early is safe, because child processes stop when this one exits.
    setTimeout(() => {
      console.error('Shutdown timed out. Unfinished work was interrupted.');
      process.exit(1);
    }, deadlineMs);
    void stopAll();
  }

  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => end());
  // The process reading our output may exit first, which must not crash the shutdown.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  begin({ onStop, end }).catch(end);
}
