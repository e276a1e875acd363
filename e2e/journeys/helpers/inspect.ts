import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740 };

/** Holds the open page to axe and to the window's width: light on a desktop, dark on a phone. */
export async function inspect(page: Page): Promise<void> {
  await expect(page.locator('h1')).toBeAttached();
  await expect(page.locator('[data-skeleton]')).toHaveCount(0);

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

    // The pages have no frames, so axe can skip the second window that it opens for those.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    // Every rule still runs; describing each element that passed takes longer than checking it.
    const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze();
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(faults, where).toEqual([]);
  }
  if (ownViewport) await page.setViewportSize(ownViewport);
}

export async function inspectAll(page: Page, paths: string[]): Promise<void> {
  for (const path of paths) {
    await page.goto(path);
    await inspect(page);
  }
}
