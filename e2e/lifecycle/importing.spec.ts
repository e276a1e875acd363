import { expect } from '@playwright/test';
import { test } from './fixtures';

const ROWS = 4000;
const PERSON = { name: 'Ada Lane', email: 'ada@example.com', password: 'a walk by the river' };

test('an import that is killed midway resumes after a restart @long', async ({
  launcher,
  request,
}) => {
  const { url } = launcher.place;
  const post = async (path: string, options: object) =>
    (await request.post(`${url}/api${path}`, { headers: { origin: url }, ...options })).json();
  const first = launcher.start();
  await first.ready();
  await post('/auth/sign-up/email', { data: PERSON });
  const shop = await post('/v1/sellers', { data: { name: 'Seeds', country: 'US' } });

  const buffer = Buffer.from(`Name,Price\n${'Seed,1\n'.repeat(ROWS)}`);
  const file = { name: 'seeds.csv', mimeType: 'text/csv', buffer };
  const { id } = await post(`/v1/sellers/${shop.id}/imports`, { multipart: { file } });
  const read = async () =>
    (await request.get(`${url}/api/v1/sellers/${shop.id}/imports/${id}`)).json();
  let run = await read();
  while (run.status === 'running' && run.rows.done === 0) run = await read();
  process.kill(-first.pid, 'SIGKILL');
  expect(run.rows.done).toBeLessThan(ROWS / 2);
  await first.ended;

  await launcher.start().ready();
  await expect.poll(read, { timeout: 60_000 }).toMatchObject({ status: 'done' });
  const csv = await (await request.get(`${url}/api/v1/sellers/${shop.id}/products.csv`)).text();
  expect(csv.match(/^prod_/gm)).toHaveLength(ROWS);
});
