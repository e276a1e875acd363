import assert from 'node:assert/strict';
import type { Rig, RigOptions } from './rig';
import type { Traffic, TrafficOptions } from './traffic';

export interface Drill extends RigOptions {
  /** What the traffic includes besides sales, refunds and renewals. Offline sales leave debts. */
  traffic?: TrafficOptions;
  /** Injects faults while the traffic runs, and returns a summary for the report. */
  run: (rig: Rig, traffic: Traffic, isShort: boolean) => Promise<string>;
  /** Replaces the usual checks, which expect every order to survive. */
  audit?: (rig: Rig, traffic: Traffic) => Promise<void>;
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
