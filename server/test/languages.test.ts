import { expect, test } from '@jest/globals';
import { useMarket } from './market';

const market = useMarket();
const SPANISH = { 'accept-language': 'es-ES' };

async function startImport(shop, content: string | Buffer, headers = {}, fields = {}) {
  const path = `${shop.path}/imports`;
  return (await shop.seller.upload(path, Buffer.from(content), fields, headers)).body;
}

test('each of two readers at once is refused in their own language', async () => {
  const answers = await Promise.all([
    market.tryCheckout(undefined, { headers: SPANISH }),
    market.tryCheckout(undefined),
  ]);
  expect(answers.map(({ body }) => body.detail)).toEqual([
    'Tu carrito está vacío.',
    'Your cart is empty.',
  ]);
});

test('what is not found is named in Spanish', async () => {
  const { body } = await market.owner.send('GET', '/orders/none', undefined, SPANISH);
  expect(body.detail).toBe('No se ha encontrado el pedido.');
});

test("field errors are in Spanish, zod's own too", async () => {
  const { seller, path } = await market.shop();
  const product = { title: '', kind: 'other', variants: [{ price: -1 }], colour: 'red' };
  const { body } = await seller.send('POST', `${path}/products`, product, SPANISH);

  expect(body.detail).toBe('Algunos campos no son válidos. Corrígelos e inténtalo de nuevo.');
  expect(Object.fromEntries(body.errors.map(({ path, message }) => [path, message]))).toEqual({
    title: 'Este campo es obligatorio.',
    kind: expect.stringContaining('Opción inválida'),
    'variants.0.price': 'El importe no puede ser negativo.',
    colour: 'Campo desconocido: "colour".',
  });
});

test('the language outlasts a body that the parser refuses', async () => {
  const items = 'x'.repeat(1024 * 1024);
  const { body } = await market.guest().send('POST', '/checkouts', { items }, SPANISH);
  expect(body.detail).toBe(
    'El cuerpo de la solicitud es demasiado grande. El tamaño máximo es 1.048.576 bytes.',
  );
});

test('the language outlasts an upload', async () => {
  const shop = await market.shop();
  const { product } = await shop.list(1000);
  const path = `${shop.path}/products/${product.id}/images`;
  const { body } = await shop.seller.upload(path, Buffer.alloc(500_000), {}, SPANISH);
  expect(body.errors).toEqual([
    { path: 'file', message: 'Las imágenes deben estar en formato JPEG, PNG, WebP, GIF o AVIF.' },
  ]);
});

test('an amount in a sentence is written as its reader writes it', async () => {
  const line = await (await market.shop()).list(10);
  const { problems } = await market.quote([line], { headers: SPANISH });
  expect(problems[0].message).toMatch(/^El total de tu pedido es 0,10\sUS\$\. /);
});

test('an import speaks the language of whoever started it, also behind another', async () => {
  const shop = await market.shop();
  const file = `Name;Price;Stock;Image\nMug;;1;\nJug;5;1;${market.settings.publicUrl}/media/gone`;
  const started = await Promise.all([startImport(shop, file), startImport(shop, file, SPANISH)]);
  await market.settle();

  const [english, spanish] = await Promise.all(started.map((run) => shop.endOfImport(run)));
  expect(english.problems).toEqual([{ row: 2, message: 'The price is missing.' }]);
  expect(spanish.problems).toEqual([{ row: 2, message: 'Falta el precio.' }]);
  expect(spanish.warnings).toEqual([
    { row: 3, message: expect.stringContaining('. La imagen se ha eliminado.') },
  ]);
});

test.each([{}, SPANISH])('an import says in a field what it asks for: %j', async (headers) => {
  const shop = await market.shop();
  const unclear = await startImport(shop, 'Name;Price;Stock\nMug;1.250;1', headers);
  expect((await shop.endOfImport(unclear)).problems).toMatchObject([{ asksFor: 'decimalMark' }]);

  const { id } = await startImport(shop, 'Name;Price;Price\nMug;5;6', headers, { hold: 'true' });
  const preview = await shop.seller.post(`${shop.path}/imports/${id}/preview`, {}, headers);
  expect(preview.obstacleAsksFor).toBe('sameNameColumns');

  const cyrillic = Buffer.from('Name;Price\n\xca\xf0\xf3\xe6\xea\xe0;5', 'latin1');
  const unread = await startImport(shop, cyrillic, headers, { hold: 'true' });
  const path = `${shop.path}/imports/${unread.id}/preview`;
  expect((await shop.seller.post(path, {}, headers)).obstacleAsksFor).toBe('encoding');
});

test("Stripe's requirements are stored once, and read in each language", async () => {
  const shop = await market.shop({ outcome: null });
  await shop.seller.post(`${shop.path}/refresh`, {}, SPANISH);
  const read = async (headers) => JSON.stringify(await shop.seller.get(shop.path, headers));

  expect(await read(SPANISH)).toContain('Una cuenta bancaria para tus retiros');
  expect(await read({})).toContain('A bank account for your payouts');
});

test('an unknown coupon and a repeated tax rate are refused in Spanish', async () => {
  const shop = await market.shop();
  const lines = [await shop.list(1000)];
  const coupon = await market.tryCheckout(lines, { couponCode: 'NONE', headers: SPANISH });
  expect(coupon.body.detail).toBe(
    'Este código de cupón no es válido para estos artículos. Revísalo e inténtalo de nuevo.',
  );

  const rate = { country: 'ES', percent: 21, inclusive: true };
  await shop.post('/tax-rates', rate);
  const repeat = await shop.seller.send('POST', `${shop.path}/tax-rates`, rate, SPANISH);
  expect(repeat.body.detail).toBe(
    'Ya existe una tasa de impuesto para esta ubicación. Edita la tasa existente.',
  );
});
