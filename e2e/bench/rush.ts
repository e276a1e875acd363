import assert from 'node:assert/strict';
import { pick } from '../support/pick';
import type { Catalogue } from './catalogue';
import { round } from './load';
import { withMarketplace } from './marketplace';
import { stockShops } from './shops';
import { completeSale, sampleListed } from './tasks';

const BUYERS = 200;
const PRODUCTS = 1000;

/** Row-lock contention would make a rush on one product slower than a rush on many. */
export function benchRush({ make }: Catalogue): Promise<void> {
  return withMarketplace(async (market) => {
    await stockShops(market, make(PRODUCTS));
    const listed = await sampleListed(market);
    const popular = pick(listed).variantId;

    async function rush(name: string, variantOf: () => string, stock: number): Promise<object> {
      await market.sql('update variants set stock = $1 where id = $2', [stock, popular]);
      const { result, seconds, peakMegabytes } = await market.measure(() =>
        Promise.allSettled(
          Array.from({ length: BUYERS }, () => completeSale(market, [variantOf()])),
        ),
      );
      await market.settle();
      const failures = result.flatMap((each) =>
        each.status === 'rejected' ? String(each.reason) : [],
      );
      assert.deepEqual(
        failures.filter((failure) => !failure.includes('out_of_stock')),
        [],
      );
      assert.equal(BUYERS - failures.length, Math.min(stock, BUYERS));
      return {
        rush: name,
        paid: BUYERS - failures.length,
        'sold out': failures.length,
        seconds: round(seconds),
        'peak MB': round(peakMegabytes),
      };
    }

    const anyProduct = (): string => pick(listed).variantId;
    await rush('warm-up', anyProduct, BUYERS);
    const rows = [
      await rush('on many products', anyProduct, BUYERS),
      await rush('on one product', () => popular, BUYERS),
      await rush('on the last 150 of one', () => popular, 150),
    ];
    console.log(`\n${BUYERS} buyers at once, each from checkout to paid.`);
    console.table(rows);
  });
}
