import { startScriptedModel } from '../../server/test/scripted-model';
import { listProduct, openVerifiedShop, signUp } from '../journeys/helpers/api';
import { inspect } from '../journeys/helpers/inspect';
import { expectCartCount, field, fill, press } from '../journeys/helpers/steps';
import { expect } from '../journeys/helpers/test';
import { testWithOwnMarketplace } from './own-marketplace';
import { MARKUP } from './seed';

let model;
const test = testWithOwnMarketplace(async () => {
  model = await startScriptedModel();
  return { ASSISTANT_URL: model.url, ASSISTANT_MODEL: 'scripted' };
});
test.afterEach(() => model.stop());

test('a seller gets a draft, and a buyer is helped to the cart and to the shop @long', async ({
  page,
  newVisitor,
}) => {
  const shop = await openVerifiedShop(page);
  const teapot = await listProduct(page, shop, {
    title: 'Blue teapot',
    description: 'My own words.',
    variants: [{ price: 4250 }],
  });

  await page.goto(`/seller/products/${teapot.id}`);
  model.script.push('It pours without a drip.');
  await press(page, 'Write with AI');
  await expect(field(page, 'Product name')).toHaveValue('Blue teapot');
  await fill(page, { Notes: 'No drip' });
  await press(page, 'Generate description');
  await expect(page.getByRole('textbox', { name: 'Description' })).toHaveText(
    'My own words.It pours without a drip.',
  );
  await press(page, 'Save product');
  await expect(page).toHaveURL('/seller/products');

  const buyer = await newVisitor();
  await signUp(buyer);
  await buyer.goto('/');
  await press(buyer, 'Ask');
  const chat = buyer.getByRole('log', { name: 'Chat' });
  async function ask(question, ...script) {
    model.script.push(...script);
    await fill(buyer, { 'Your question': question });
    await press(buyer, 'Send');
    await expect(chat).toContainText(script.at(-1));
  }

  await ask('A teapot?', { search_products: { keywords: 'teapot' } }, MARKUP);
  await chat.getByRole('link', { name: 'Blue teapot' }).click();
  await expect(buyer.getByText('It pours without a drip.')).toBeVisible();
  await ask(
    'Two, please',
    { propose_cart_change: { variantId: teapot.variants[0].id, quantity: 2 } },
    'Shall I?',
  );
  expect(JSON.stringify(model.requests.at(-1).messages)).toContain('A teapot?');
  await expectCartCount(buyer, 0);
  await press(chat, 'Add 2 to cart');
  await expectCartCount(buyer, 2);

  await ask(
    'In red?',
    { hand_over_to_shop: { slug: teapot.slug, draft: 'Is there a red one?' } },
    'Ask them.',
  );
  await inspect(buyer);
  await press(chat, 'Ask a question');
  await expect(field(buyer, 'Your message')).toHaveValue('Is there a red one?');
});
