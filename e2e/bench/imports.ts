import { parse } from 'csv-parse';
import { createReadStream, openAsBlob } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { send } from '../support/client';
import { openShop, type Shop } from '../support/trade';
import { PLAIN, SHOPIFY, writeCatalogue, type CatalogueShape } from './catalogue-file';
import { withMarketplace, type Marketplace, type Measured } from './marketplace';
import { importFile } from './shops';

const SIZES = [10_000, 100_000];
const ROWS_PER_INSERT = 250;

export async function benchImports(): Promise<void> {
  const table = [];
  for (const shape of [PLAIN, SHOPIFY]) {
    for (const rows of SIZES)
      table.push(...(await withMarketplace((market) => benchFile(market, shape, rows))));
  }
  console.log(
    '\nImports, from the start of the upload to "done". The baseline only parses and inserts the rows.',
  );
  console.table(table);
}

async function benchFile(
  market: Marketplace,
  shape: CatalogueShape,
  rows: number,
): Promise<object[]> {
  const path = join(market.folder, 'catalogue.csv');
  await writeCatalogue(path, shape, rows);
  const [shop, file] = [await openShop(market.url), await openAsBlob(path)];
  const products = rows / shape.rowsPerProduct;

  const baseline = await market.measure(() => insertBare(market.databaseUrl, path));
  const first = await market.measure(() => importFile(shop, file));
  const again = await market.measure(() => importFile(shop, file));
  const exported = await market.measure(() => countExportedRows(shop));
  const counts = [first.result.products.created, again.result.products.unchanged, exported.result];
  if (counts.join() !== [products, products, rows].join())
    throw new Error(`Wrong counts: ${counts.join()}`);

  const tasks: Record<string, Measured<unknown>> = { import: first, again, export: exported };
  return Object.entries(tasks).map(([task, { seconds, peakMegabytes }]) => ({
    file: shape.name,
    rows,
    task,
    'rows/s': Math.round(rows / seconds),
    'vs. baseline': Number((baseline.seconds / seconds).toFixed(2)),
    'peak MB': Math.round(peakMegabytes),
  }));
}

async function countExportedRows({ url, headers }: Shop): Promise<number> {
  const { text } = await send(`${url}/products.csv`, { headers });
  return text.match(/^prod_/gm)?.length ?? 0;
}

async function insertBare(databaseUrl: string, path: string): Promise<void> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  await client.query('create table baseline (id serial primary key, cells json)');
  const batch: string[][] = [];
  const flush = (): Promise<unknown> =>
    client.query('insert into baseline (cells) select json_array_elements($1)', [
      JSON.stringify(batch.splice(0)),
    ]);

  const records = createReadStream(path).pipe(parse({ relax_column_count: true }));
  for await (const cells of records as AsyncIterable<string[]>) {
    if (batch.push(cells) === ROWS_PER_INSERT) await flush();
  }
  await flush();
  await client.end();
}
