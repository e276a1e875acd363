import { expect, test } from '@jest/globals';
import { isReadable } from '@markethall/shared/accent';
import sharp from 'sharp';
import { useMarket } from '../../../../test/market';
import { makePicture } from '../../../../test/pictures';

const market = useMarket();

const marketplace = () => market.guest().get('/marketplace');
const fetchPicture = (url) => market.guest().agent.get(url);
const write = (slug, html) => market.owner.send('PUT', `/admin/legal/${slug}`, { html });

test('an accent is kept if it is readable, darkened if it is not, and must be a colour', async () => {
  const set = (accent) => market.owner.send('PATCH', '/admin/settings', { accent });
  expect((await set('#8A2D52')).body.accent).toBe('#8a2d52');
  await set('#ffff00');
  expect(isReadable((await marketplace()).accent)).toBe(true);
  for (const text of ['red', '#fff', '', '#000000;top:0'])
    expect((await set(text)).body.errors[0].path).toBe('accent');
  expect((await set(null)).body.accent).toBeNull();
});

test('a logo comes with a square icon, and one that is replaced leaves no file', async () => {
  const upload = async (file) => (await market.owner.upload('/admin/logo', file)).body;
  const { logo } = await upload(await makePicture());
  const icon = await sharp((await fetchPicture(logo.iconUrl)).body).metadata();
  expect(icon).toMatchObject({ width: 192, height: 192, hasAlpha: true });

  expect((await upload(Buffer.from('<svg/>'))).errors[0].path).toBe('file');
  expect((await marketplace()).logo).toEqual(logo);

  await upload(await makePicture());
  for (const url of [logo.picture.url, logo.iconUrl])
    expect((await fetchPicture(url)).status).toBe(404);
  expect((await market.owner.call('DELETE', '/admin/logo')).logo).toBeNull();
});

test('a legal page is sanitised, and is public only while it has text', async () => {
  const read = () => market.guest().send('GET', '/legal/terms');
  expect((await read()).status).toBe(404);

  const typed = '<h1>Terms</h1><p onclick="x()">Be kind.</p><script>x()</script>';
  const { body: first } = await write('terms', typed);
  await write('terms', typed);
  expect((await read()).body).toEqual({ ...first, html: '<h2>Terms</h2><p>Be kind.</p>' });
  expect((await marketplace()).legalPages).toEqual(['terms']);

  await write('terms', '<p> </p>');
  expect((await read()).status).toBe(404);
  expect((await marketplace()).legalPages).toEqual([]);
  expect((await write('recipes', '<p>Soup</p>')).status).toBe(404);
});
