import assert from 'node:assert/strict';
import type { Rig, RigOptions } from './rig';
import type { Traffic } from './traffic';

export interface Drill extends RigOptions {
  /** Whether the traffic includes held funds, releases and debts. */
  holdsFunds?: boolean;
  /** Injects faults while the traffic runs, and returns a summary for the report. */
  run: (rig: Rig, traffic: Traffic, isShort: boolean) => Promise<string>;
  /** Extra checks, run once the job queue has caught up. */
  check?: (rig: Rig, traffic: Traffic) => Promise<void>;
  /** Matches the request failures that are acceptable during this drill. */
  allows: RegExp | null;
}

export function checkFailures({ allows }: Drill, { outcomes }: Traffic): void {
  assert.deepEqual(
    [...outcomes.failures].filter(([kind]) => !allows?.test(kind)),
    [],
    'Failed requests',
  );
}
