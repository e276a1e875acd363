import { expect } from '@playwright/test';
import { test } from './fixtures';

test('two marketplaces run side by side, but cannot share a DATA_DIR @long', async ({
  launcher,
  request,
}) => {
  const [here, there] = [launcher.place, await launcher.anotherPlace()];
  const instances = [launcher.start({}, here), launcher.start({ CURRENCY: 'jpy' }, there)];
  await Promise.all(instances.map((instance) => instance.ready()));

  const duplicate = launcher.start(
    { DATA_DIR: here.variables.DATA_DIR },
    await launcher.anotherPlace(),
  );
  expect(await duplicate.ended).toBe(1);
  expect(duplicate.stderr()).toContain('Another Markethall process is using');

  for (const [{ url }, currency] of [
    [here, 'usd'],
    [there, 'jpy'],
  ] as const) {
    await expect(await request.get(`${url}/api/health`)).toBeOK();
    await expect(await request.get(`${url}/`)).toBeOK();
    const marketplace = await request.get(`${url}/api/v1/marketplace`);
    expect(await marketplace.json()).toMatchObject({ currency });
  }
});
