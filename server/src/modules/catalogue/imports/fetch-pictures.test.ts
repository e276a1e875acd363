import { expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { usePictureHost } from '../../../../test/picture-host';

const host = usePictureHost();
const market = useMarket({ pictureNetwork: host.network });

async function bring(shop, file) {
  const { id } = await shop.import(file);
  await market.settle();
  const [{ images }] = await shop.products();
  return {
    run: await shop.get(`/imports/${id}`),
    images: images.map(({ width, alt }) => [width, alt]),
  };
}

test('pictures arrive in order and once, and one that fails costs only itself', async () => {
  const shop = await market.shop();
  const paths = ['/31.png', '/missing', '/32.png', '/page', '/33.png'];
  const addresses = [
    ...paths.map((path) => host.url + path),
    `http://inside.test:${host.privatePort}/`,
  ];
  const file = `Name;Price;Stock;Images\nMug;5;1;${addresses.join(', ')}`;
  const images = [
    [31, 'Mug'],
    [32, 'Mug'],
    [33, 'Mug'],
  ];

  expect(await bring(shop, file)).toMatchObject({
    images,
    run: {
      status: 'done',
      problems: [],
      pictures: { total: 6, fetched: 3, failed: 3 },
      warnings: ['status 404', 'must be in JPEG', 'isn’t publicly accessible'].map((why) => ({
        row: 2,
        message: expect.stringContaining(why),
      })),
    },
  });
  expect(await bring(shop, file)).toMatchObject({
    images,
    run: { pictures: { total: 3, failed: 3 } },
  });
  expect(host.privateVisits).toBe(0);
});

test("an export's pictures are not added again here, and are copied to another shop", async () => {
  const [shop, other] = await market.shops(2);
  const file = `Handle,Title,Variant Price,Image Src,Image Alt Text\nmug,Mug,5,${host.url}/40.png,"Blue, on a shelf"`;
  const { images } = await bring(shop, file);
  expect(images).toEqual([[40, 'Blue, on a shelf']]);

  const csv = await shop.export();
  expect(await bring(shop, csv)).toMatchObject({ images, run: { pictures: { total: 0 } } });
  expect(await bring(other, csv)).toMatchObject({ images, run: { pictures: { fetched: 1 } } });
});
