import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { expectHeading, openTab } from './steps';

type AxeResults = Awaited<ReturnType<AxeBuilder['analyze']>>;

const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740 };

/** Every rule runs, but axe skips the slow work of describing elements that pass. */
const AXE_OPTIONS = { resultTypes: ['violations' as const] };

/** Checks accessibility and horizontal overflow: dark theme on a phone, light on a desktop. */
export async function inspect(page: Page): Promise<void> {
  await expect(page.locator('h1')).toBeAttached();
  await expect(page.locator('[data-skeleton]')).toHaveCount(0);
  // After a link is followed, the title may arrive later than the page.
  await expect(page).toHaveTitle(/\S/);

  const ownViewport = page.viewportSize();
  for (const [colorScheme, viewport] of [
    ['dark', PHONE],
    ['light', DESKTOP],
  ] as const) {
    const where = `${page.url()}, ${colorScheme} at ${viewport.width} px`;
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), where)
      .toBeLessThanOrEqual(viewport.width);

    const violations = await findViolations(page);
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(faults, where).toEqual([]);
  }
  if (ownViewport) await page.setViewportSize(ownViewport);
}

/** Loading axe into a page takes longer than running it, so it is loaded once. */
async function findViolations(page: Page): Promise<AxeResults['violations']> {
  const found = await page.evaluate(async (options) => {
    const { axe } = window as { axe?: { run: (given: typeof options) => Promise<AxeResults> } };
    return (await axe?.run(options))?.violations;
  }, AXE_OPTIONS);
  if (found) return found;

  // Legacy mode avoids opening a second window for iframes. Our only iframe is checked as a page.
  return (await new AxeBuilder({ page }).setLegacyMode().options(AXE_OPTIONS).analyze()).violations;
}

/** Uses the dashboard's links, because client-side navigation keeps axe loaded. */
export async function inspectTabs(page: Page, names: string[]): Promise<void> {
  for (const name of names) {
    await openTab(page, name);
    await expectHeading(page, name);
    await inspect(page);
  }
}

export async function inspectAll(page: Page, paths: string[]): Promise<void> {
  for (const path of paths) {
    await page.goto(path);
    await inspect(page);
  }
}
