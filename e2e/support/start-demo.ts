// Playwright's global set-up: the one marketplace that all the journeys visit.
import type { FullConfig } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findPlace, launch, TETHERED_START } from './instance';

export default async function startDemo({
  filteredProjects,
}: FullConfig): Promise<(() => Promise<void>) | undefined> {
  const journeys = filteredProjects.find(({ name }) => name === 'journeys');
  if (!journeys || (process.env.E2E_BASE_URL && process.env.E2E_SANDBOX_URL)) return undefined;

  const place = await findPlace();
  const instance = launch(place, { DEMO: '1', WEBHOOK_ALLOW_PRIVATE: '1' }, TETHERED_START);
  const tearDown = async (): Promise<void> => {
    await instance.stop();
    await place.remove();
    mkdirSync(journeys.outputDir, { recursive: true });
    writeFileSync(join(journeys.outputDir, 'server.log'), instance.stdout() + instance.stderr());
  };

  try {
    await instance.ready();
  } catch (error) {
    await tearDown();
    throw error;
  }
  process.env.E2E_BASE_URL = place.url;
  process.env.E2E_SANDBOX_URL = place.sandboxUrl;
  return tearDown;
}
