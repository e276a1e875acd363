import { type Browser, chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import type { Page, ProductCard } from '../../shared/src/index';
import { findChromium } from '../support/browser';
import { getJson, send } from '../support/client';
import { pick } from '../support/pick';
import { drive, quantile, round } from './load';
import { withMarketplace } from './marketplace';

const VISITS = 3;
const PHONE = { viewport: { width: 412, height: 823 }, deviceScaleFactor: 1.75, isMobile: true };
const CPU_SLOWDOWN = 4;
const SLOW_4G = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};

// Evaluated in the browser.
const READ_VITALS = `(() => {
  const seen = (type) => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type, buffered: true });
    return observer.takeRecords();
  };
  const scripts = performance.getEntriesByType('resource').filter(({ name }) => /\\.js(\\?|$)/.test(name));
  return {
    lcp: seen('largest-contentful-paint').at(-1).startTime,
    cls: seen('layout-shift').reduce((total, { value }) => total + value, 0),
    script: scripts.reduce((total, { encodedBodySize }) => total + encodedBodySize, 0),
  };
})()`;

type Vitals = Record<'lcp' | 'cls' | 'script', number>;

/** Uses the demo, because its products have images and reviews. */
export function benchPages(): Promise<void> {
  return withMarketplace(
    async (market) => {
      await market.settle();
      // Restart, so that memory used to seed the demo is not counted against the pages.
      await market.restart();
      const { data } = await getJson<Page<ProductCard>>(`${market.url}/api/v1/products?limit=100`);
      const paths = { home: '/', search: '/search?q=tea', product: `/products/${data[0]?.slug}` };
      const browser = await chromium.launch({ executablePath: findChromium() });
      const rows = [];
      for (const [page, path] of Object.entries(paths)) {
        await send(market.url + path);
        const visits: Vitals[] = [];
        while (visits.length < VISITS) visits.push(await visit(browser, market.url + path));
        const median = (of: keyof Vitals): number =>
          quantile(
            visits.map((each) => each[of]),
            0.5,
          );
        rows.push({
          page,
          'LCP ms': round(median('lcp')),
          CLS: round(median('cls')),
          'script kB': round(median('script') / 1000),
        });
      }
      await browser.close();
      console.log(`\nFirst visits on a throttled phone: medians of ${VISITS}.`);
      console.table(rows);

      async function renderProduct(): Promise<void> {
        const { slug, id } = pick(data);
        assert((await send(`${market.url}/products/${slug}`)).text.includes(id));
      }
      await drive(renderProduct, { connections: 10, seconds: 10 });
      const { result, peakMegabytes } = await market.measure(() =>
        drive(renderProduct, { connections: 10, seconds: 10 }),
      );
      const { perSecond, p50, p99, errors } = result;
      console.table([
        {
          'product pages per second': round(perSecond),
          'p50 ms': round(p50),
          'p99 ms': round(p99),
          errors,
          'peak MB': round(peakMegabytes),
        },
      ]);
    },
    { DEMO: '1' },
  );
}

async function visit(browser: Browser, url: string): Promise<Vitals> {
  const page = await browser.newPage(PHONE);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.emulateNetworkConditions', SLOW_4G);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.goto(url, { waitUntil: 'networkidle' });
  const vitals = await page.evaluate<Vitals>(READ_VITALS);
  await page.close();
  return vitals;
}
