import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { MAX_IMAGE_BYTES, MAX_IMAGES } from '@markethall/shared';
import sharp from 'sharp';
import { useMarket } from '../../../../test/market';
import { blankPicture, makePicture } from '../../../../test/pictures';
import { syncProduct } from '../stripe-sync/sync-to-stripe';

const market = useMarket();
let shop;
let path;
beforeAll(async () => {
  shop = await market.shop();
});
beforeEach(async () => {
  path = `${shop.path}/products/${(await shop.list(1000, { title: 'Jug' })).product.id}/images`;
});

const download = (url) => market.guest().agent.get(url);

test('a photo is served upright, as WebP in several sizes, without its metadata', async () => {
  const photo = await blankPicture(2400, 1200)
    .withExif({ IFD0: { Artist: 'Private Name' } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  const [image] = (await shop.seller.upload(path, photo, { alt: 'A teal jug' })).body.images;
  expect(image).toMatchObject({ alt: 'A teal jug', width: 800, height: 1600 });

  const copies = image.srcSet.split(', ').map((source) => source.split(' '));
  expect(copies.map(([, width]) => width)).toEqual(['200w', '480w', '800w']);
  for (const [url, width] of copies) {
    const metadata = await sharp((await download(url)).body).metadata();
    expect([metadata.format, `${metadata.width}w`, metadata.exif]).toEqual([
      'webp',
      width,
      undefined,
    ]);
  }
});

test.each([
  ['a script', () => Buffer.from('<script>alert(1)</script>'), 422, 'must be in JPEG'],
  [
    'an SVG',
    () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
    422,
    'must be in JPEG',
  ],
  ['an empty file', () => Buffer.alloc(0), 422, 'must be in JPEG'],
  ['half a PNG', async () => (await makePicture()).subarray(0, 50), 422, 'corrupted'],
  ['a file over the limit', () => Buffer.alloc(MAX_IMAGE_BYTES + 1), 413, 'maximum size is 20 MB'],
])('%s is refused with the reason', async (_what, make, status, reason) => {
  const response = await shop.seller.upload(path, await make());
  expect([response.status, response.body.detail]).toEqual([
    status,
    expect.stringContaining(reason),
  ]);
});

test('uploads that race stop at the limit', async () => {
  const picture = await makePicture();
  const answers = await Promise.all(
    Array.from({ length: MAX_IMAGES + 2 }, () => shop.seller.upload(path, picture)),
  );
  expect(answers.filter(({ ok }) => ok)).toHaveLength(MAX_IMAGES);
});

test('a removed picture is gone', async () => {
  const [image] = (await shop.seller.upload(path, await makePicture())).body.images;
  expect(image.alt).toBe('Jug');
  expect((await shop.seller.call('DELETE', `${path}/${image.id}`)).images).toEqual([]);
  expect((await download(image.url)).status).toBe(404);
});

test("a product's last picture leaves Stripe too", async () => {
  const { id, images } = (await shop.seller.upload(path, await makePicture())).body;
  const deps = { ...market.deps, publicUrl: 'https://market.example.com' };
  async function imagesAtStripe() {
    await market.settle();
    await syncProduct(deps, id, shop.account.stripeAccount, (request) => request());
    return (await market.stripe.v1.products.retrieve(id, {}, shop.account)).images;
  }
  expect(await imagesAtStripe()).toEqual([deps.publicUrl + images[0].url]);
  await shop.seller.call('DELETE', `${path}/${images[0].id}`);
  expect(await imagesAtStripe()).toEqual([]);
});

test('only pictures are served', async () => {
  expect((await download('/media/..%2F..%2Fsandbox%2Fjournal')).status).toBe(404);
});
