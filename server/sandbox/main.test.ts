import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterEach, expect, it } from '@jest/globals';
import { start, useSandbox } from './testing/harness';
import { buy, holdings } from './testing/scenes';

const harness = useSandbox();
let child: ChildProcessWithoutNullStreams;

afterEach(() => void child.kill('SIGKILL'));

/** Runs the program on the harness's port and state. */
function launch(more = {}): void {
  const port = Number(new URL(harness.sandbox.url).port);
  child = spawn(process.execPath, ['--import', 'tsx', 'main.ts'], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    env: { SANDBOX_OPTIONS: JSON.stringify({ ...harness.options, port, ...more }) },
  });
}

async function takeOver(more = {}): Promise<void> {
  await harness.sandbox.stop();
  launch(more);
  expect(String(await once(child.stdout, 'data'))).toBe('ready\n');
}

it('loses nothing that it answered when it is killed, and has logged it', async () => {
  const trafficLog = join(harness.options.stateDir, 'traffic.jsonl');
  await takeOver({ trafficLog });
  await buy(harness, {}, 1000);
  child.kill('SIGKILL');
  await once(child, 'exit');

  await start(harness);
  expect(await holdings(harness, {})).toBe(941);
  const entries = readFileSync(trafficLog, 'utf8')
    .trim()
    .split('\n')
    .map((entry) => JSON.parse(entry));
  expect(entries[0]).toMatchObject({
    method: 'POST',
    url: '/v1/checkout/sessions',
    status: 200,
    response: { amount_total: 1000 },
  });
  expect(entries[0].headers).not.toHaveProperty('authorization');
  expect(entries[1]).toMatchObject({ event: { type: 'charge.succeeded' } });
});

it.each([
  ['its input ends', () => child.stdin.end()],
  ['it gets SIGTERM', () => child.kill('SIGTERM')],
])('stops when %s', async (_when, ask) => {
  await takeOver();
  ask();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

it('says in one sentence that its port is busy', async () => {
  launch();
  const [complaint, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(complaint).toMatch(/^The sandbox's port \d+ is in use[^\n]*\.\n$/);
  expect(code).toBe(1);
});
