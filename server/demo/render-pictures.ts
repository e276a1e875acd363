// Draws the demo's product pictures and banners from Fluent Emoji (© Microsoft Corporation, MIT licence).
import { mkdir, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { composeBanner } from './art/banner';
import { composePicture } from './art/compose';
import { loadIcons } from './art/icons';
import { bannerOf, DEMO_SHOPS, picturesOf } from './shops';

// sharp works on Node's thread pool, which has four threads.
const MAX_LANES = 4;

async function renderPictures(outDir: string): Promise<void> {
  // SVG drawing and WebP encoding are single-threaded, so render several pictures in parallel.
  sharp.concurrency(1);
  sharp.cache(false);

  await mkdir(outDir, { recursive: true });
  const iconNamed = await loadIcons();
  const pictures = DEMO_SHOPS.flatMap((shop) => shop.products.flatMap(picturesOf));
  const queue = [...new Map(pictures.map((picture) => [picture.file, picture])).values()];

  async function drain(): Promise<void> {
    for (let picture = queue.shift(); picture; picture = queue.shift()) {
      const webp = await composePicture(picture, iconNamed(picture.emoji));
      await writeFile(join(outDir, picture.file), webp);
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_LANES) }, drain));
  for (const banner of DEMO_SHOPS.map(bannerOf))
    await writeFile(join(outDir, banner.file), await composeBanner(banner, iconNamed));
}

const outDir = process.argv[2];
if (outDir) {
  await renderPictures(outDir);
} else {
  console.error('Usage: tsx server/demo/render-pictures.ts <outDir>');
  process.exitCode = 2;
}
