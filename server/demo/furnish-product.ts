import type { Product } from '@markethall/shared';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addProductFile } from '../src/features/catalogue/files';
import { addProductPicture } from '../src/features/catalogue/pictures';
import type { Deps } from '../src/infra/deps';
import { onePagePdf } from './one-page-pdf';
import { type DemoProduct, picturesOf } from './shops';

interface Furnishing {
  product: Product;
  wanted: DemoProduct;
  picturesDir: string;
}

/** Adds the pictures and the file that a product still lacks. */
export async function furnishProduct(
  deps: Deps,
  { product, wanted, picturesDir }: Furnishing,
): Promise<void> {
  const key = { sellerId: product.shop.id, productId: product.id };
  for (const { file, alt } of picturesOf(wanted).slice(product.images.length))
    await addProductPicture(deps, key, { file: await readFile(join(picturesDir, file)), alt });
  if (!wanted.file || product.files.length > 0) return;

  const pdf = onePagePdf([product.title, 'This file is demo data. The real thing does not exist.']);
  const folder = await mkdtemp(join(tmpdir(), 'markethall-demo-'));
  try {
    const path = join(folder, wanted.file);
    await writeFile(path, pdf);
    await addProductFile(deps, key, { path, name: wanted.file, size: pdf.length });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
