import assert from 'node:assert/strict';
import type { Rig, RigOptions } from './rig';
import type { Stream } from './stream';

export interface Drill extends RigOptions {
  /** Makes its trouble while the stream runs, and answers what it has to report. */
  run: (rig: Rig, stream: Stream, isShort: boolean) => Promise<string>;
  /** Once the work has caught up. */
  check?: (rig: Rig, stream: Stream) => Promise<void>;
  /** The failures that people may see. */
  allows: RegExp | null;
}

export function checkFailures({ allows }: Drill, { told }: Stream): void {
  assert.deepEqual(
    [...told.failures].filter(([kind]) => !allows?.test(kind)),
    [],
    'Failed requests',
  );
}
