import { expect } from '@playwright/test';
import { test } from './fixtures';
import { processTree, stillRunning, type RunningProcess } from './processes';

const PERSON = { name: 'Ada Lane', email: 'ada@example.com', password: 'a walk by the river' };

function find(tree: RunningProcess[], pattern: RegExp): number {
  const found = tree.findLast(({ command }) => pattern.test(command));
  if (!found) throw new Error(`No process matches ${pattern}.`);
  return found.pid;
}

type Target = (npm: number, tree: RunningProcess[]) => number;

const group: Target = (npm) => -npm;
const npmAlone: Target = (npm) => npm;
const scriptAlone: Target = (_npm, tree) => find(tree, /bootstrap\/start\.mjs/);

const ENDINGS: [string, NodeJS.Signals, Target][] = [
  ['Ctrl+C', 'SIGINT', group],
  ['SIGTERM to npm', 'SIGTERM', npmAlone],
  ['SIGKILL to npm', 'SIGKILL', npmAlone],
  ['SIGKILL to the script', 'SIGKILL', scriptAlone],
  ['SIGKILL to the process group', 'SIGKILL', group],
];

test('however the marketplace is stopped, no process remains and no data is lost @long', async ({
  launcher,
  request,
}) => {
  test.slow();
  const { url } = launcher.place;
  let instance = launcher.start();
  await instance.ready();
  const signUp = await request.post(`${url}/api/auth/sign-up/email`, {
    data: PERSON,
    headers: { origin: url },
  });
  await expect(signUp).toBeOK();

  for (const [name, signal, target] of ENDINGS) {
    await test.step(name, async () => {
      const tree = processTree(instance.pid);
      expect(tree.map(({ command }) => command).join('\n')).toMatch(/bin\/postgres/);

      process.kill(target(instance.pid, tree), signal);
      await expect.poll(() => stillRunning(tree), { timeout: 60_000 }).toEqual([]);
      await instance.ended;
      if (signal !== 'SIGKILL') expect(instance.stderr()).toBe('');

      instance = launcher.start();
      await instance.ready();
      expect(instance.stdout()).not.toMatch(/Installing|Building/);
      // The old cookie still works, so both the database and the generated secret were kept.
      const session = await request.get(`${url}/api/v1/me`);
      expect(await session.json()).toMatchObject({ user: { email: PERSON.email } });
    });
  }
});

test('the marketplace exits with an explanation when the sandbox dies @long', async ({
  launcher,
}) => {
  const instance = launcher.start();
  await instance.ready();
  const tree = processTree(instance.pid);

  process.kill(find(tree, /bin\/sandbox\.mjs/), 'SIGKILL');

  expect(await instance.ended).toBe(1);
  expect(instance.stderr()).toBe('The sandbox stopped unexpectedly.\n');
  expect(stillRunning(tree)).toEqual([]);
});
