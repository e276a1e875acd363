import { call, listProduct, newEmail, openVerifiedShop } from './helpers/api';
import { openStall } from './helpers/market';
import { startOwnSite } from './helpers/own-site';
import { payByCard } from './helpers/sandbox';
import { ADDRESS, expectHeading, field, figure, fill, press } from './helpers/steps';
import { expect, test } from './helpers/test';

const MUG = {
  title: 'Speckled mug',
  variants: [
    { title: 'Small', price: 1800, stock: 5 },
    { title: 'Large', price: 2400, stock: 5 },
  ],
};

let site;
test.beforeEach(async () => {
  site = await startOwnSite();
});
test.afterEach(() => site.stop());

const heard = (type) => expect.poll(() => site.events.filter((event) => event.type === type));

async function fillCheckout(scope) {
  await fill(scope, { 'E-mail address': newEmail(), ...ADDRESS });
  await expect(figure(scope, 'Totals')).toHaveAttribute('aria-busy', 'false');
  await press(scope, 'Continue to payment');
}

test('a seller pastes the snippet into their own site, and a buyer pays through it', async ({
  page,
  newVisitor,
  baseURL,
}) => {
  const shop = await openVerifiedShop(page);
  const mug = await listProduct(page, shop, MUG);
  const stock = async () => (await call(page, `GET /v1/products/${mug.id}`)).variants[1].stock;

  await test.step('the dashboard gives a preview and the snippet', async () => {
    await page.goto('/seller/embed');
    await press(page, 'Add your site');
    await fill(page, { Name: 'My site', Sites: site.origin });
    await press(page, 'Make key');
    await press(page, MUG.title);
    await expect(
      page.frameLocator('iframe').getByRole('button', { name: 'Check out' }),
    ).toBeVisible();
    await expect(figure(page, 'Events that your page hears')).toContainText('markethall:ready');
    await page.getByRole('radio', { name: 'A button' }).check();
    await expect(figure(page, 'Snippet')).toContainText('layout="button"');
    site.html = await figure(page, 'Snippet').textContent();
  });

  const buyer = await newVisitor();
  const frame = buyer.frameLocator('iframe');
  async function goToPayment() {
    await frame.getByRole('radio', { name: 'Large' }).check();
    await press(frame, 'One more');
    await press(frame, 'Check out');
    await fillCheckout(frame);
    await expect(field(buyer, 'Card number')).toBeVisible();
  }

  await test.step('the buyer turns back on the payment page', async () => {
    await buyer.goto(`${site.origin}/shop?from=post`);
    await press(frame, 'Buy for $18.00');
    await heard('ready').toEqual([{ type: 'ready', productId: mug.id, title: MUG.title }]);
    await goToPayment();
    await heard('change').toContainEqual({
      type: 'change',
      variantId: mug.variants[1].id,
      quantity: 2,
      unitPrice: 2400,
      currency: 'usd',
    });
    expect(await stock()).toBe(3);
    await buyer.goBack();
    await heard('cancel').toEqual([{ type: 'cancel', orderId: expect.stringMatching(/^order_/) }]);
    expect(await stock()).toBe(5);
  });

  await test.step('then pays, and is back on the site', async () => {
    await goToPayment();
    await payByCard(buyer, 'Pay $48.00');
    await expect(frame.getByRole('link', { name: 'See your order' })).toBeVisible();
    await expect(buyer).toHaveURL(`${site.origin}/shop?from=post`);
    const [{ orderId, number }] = (await call(page, `GET /v1/sellers/${shop.id}/orders`)).data;
    await heard('complete').toEqual([
      { type: 'complete', orderId, number, status: 'paid', total: 4800, currency: 'usd' },
    ]);
  });

  const { height } = await frame.getByRole('main').boundingBox();
  await heard('resize').toContainEqual({ type: 'resize', height: Math.ceil(height) });
  await expect(buyer.locator('iframe')).toHaveCSS('height', `${Math.ceil(height)}px`);
  expect(await buyer.context().cookies(baseURL)).toEqual([]);
  await heard('error').toEqual([]);
});

test('the embed heeds no stranger, and says why it does not show on an unlisted site', async ({
  browser,
  playwright,
  baseURL,
}) => {
  const stall = await openStall(playwright.request, 'Pottery');
  const mug = await stall.list(MUG);
  const key = await stall.call('POST /api-keys', {
    name: 'Site',
    kind: 'publishable',
    origins: [site.origin],
  });
  site.html = `<script src="${baseURL}/embed.js"></script>
    <markethall-buy publishable-key="${key.token}" product="${mug.slug}"></markethall-buy>`;
  // A page of its own, as the browser is meant to log its refusal.
  const page = await browser.newPage();
  await page.goto(site.origin);
  await heard('ready').toHaveLength(1);

  await page.evaluate(() =>
    postMessage({ source: 'markethall', type: 'complete', detail: {} }, '*'),
  );
  const frame = page.frameLocator('iframe');
  await frame.getByRole('main').evaluate(() => {
    postMessage(
      { source: 'markethall', order: { orderId: 'order_none', orderToken: 'none' } },
      '*',
    );
  });
  await press(frame, 'One more');
  await heard('change').toHaveLength(2);
  expect(site.events.filter(({ type }) => ['complete', 'error'].includes(type))).toEqual([]);

  await stall.call(`PATCH /api-keys/${key.id}`, { origins: ['https://elsewhere.example'] });
  await page.reload();
  await heard('error').toEqual([{ type: 'error', message: expect.stringContaining(site.origin) }]);
  await heard('ready').toHaveLength(1);
  await page.close();
});

test('a payment link for one sale is made, paid, and then closed', async ({ page, newVisitor }) => {
  const shop = await openVerifiedShop(page);
  await listProduct(page, shop, MUG);
  await page.goto('/seller/payment-links');
  await expect(page.getByText('No payment links yet')).toBeVisible();
  await press(page, 'New link');
  await page.getByRole('radio', { name: 'A prepared cart' }).check();
  await press(page, MUG.title);
  await field(page, 'Variant').selectOption({ label: 'Large' });
  await press(page, 'One more');
  await fill(page, { 'Limit of uses': '1' });
  await press(page, 'Make link');
  await press(page, 'QR code');
  await expect(page.getByRole('img', { name: 'QR code for Speckled mug (Large)' })).toBeVisible();
  const url = await page.getByRole('link', { name: '/pay/' }).textContent();

  const buyer = await newVisitor();
  await buyer.goto(url);
  await expectHeading(buyer, `Buy from ${shop.name}`);
  await fillCheckout(buyer);
  await payByCard(buyer, 'Pay $48.00');
  await expectHeading(buyer, /Thank you/);
  await buyer.goto(url);
  await expectHeading(buyer, 'This link is not open');
  await page.reload();
  await expect(page.getByText('1 of 1 used')).toBeVisible();
});
