import type { Page, WebSocketRoute } from '@playwright/test';
import { listProduct, openVerifiedShop, signUp, unique } from './helpers/api';
import { expect, test } from './helpers/test';

const IMAGE = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');

async function say(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Your message' }).fill(text);
  await page.getByRole('button', { name: 'Send', exact: true }).click();
}

test('a buyer and a shop chat live, and a broken connection loses nothing @long', async ({
  page: buyer,
  newVisitor,
}) => {
  const seller = await newVisitor();
  const [shop] = await Promise.all([openVerifiedShop(seller), signUp(buyer, 'Noa Asker')]);
  const jug = await listProduct(seller, shop, {
    title: unique('Jug '),
    variants: [{ price: 2400 }],
  });
  const [buyerSees, sellerSees] = [buyer.getByRole('log'), seller.getByRole('log')];

  // Proxy the buyer's WebSocket, so that the test can drop the server's messages.
  let connection: WebSocketRoute | undefined;
  let isDropping = false;
  await buyer.routeWebSocket('**/api/live', (socket) => {
    [connection, isDropping] = [socket, false];
    socket.connectToServer().onMessage((signal) => isDropping || socket.send(signal));
  });

  await Promise.all([seller.goto('/seller/messages'), buyer.goto(`/products/${jug.slug}`)]);
  await expect(seller.getByText('No messages yet')).toBeVisible();
  await buyer.getByRole('button', { name: 'Ask a question' }).click();
  await say(buyer, 'Does it hold <b>a litre</b>?');
  await expect(buyerSees).toContainText('Does it hold <b>a litre</b>?');

  const sellersMenu = seller.getByRole('button', { name: 'Your account' });
  await expect(sellersMenu).toHaveAccessibleDescription('1 unread message');
  await seller.getByRole('link', { name: 'Noa Asker' }).click();
  await expect(sellersMenu).toHaveAccessibleDescription('');
  await seller
    .locator('input[type=file]')
    .setInputFiles({ name: 'jug.gif', mimeType: 'image/gif', buffer: IMAGE });
  await say(seller, 'A little more.');
  await expect(buyerSees).toContainText('A little more.');
  await expect(buyerSees.getByRole('img', { name: 'jug.webp' })).toHaveJSProperty(
    'naturalWidth',
    1,
  );

  // The message arrives but its response is lost, so the buyer sends it again.
  isDropping = true;
  await buyer.route(
    '**/messages',
    async (route) => {
      await route.fetch();
      await route.fulfill({ status: 408, json: { detail: 'The request timed out.' } });
    },
    { times: 1 },
  );
  await say(buyer, 'I will take it.');
  await buyer.getByRole('button', { name: 'Resend' }).click();
  await expect(buyer.getByText('Sending…')).toBeHidden();
  await expect(sellerSees.getByText('I will take it.')).toHaveCount(1);

  await say(seller, 'Thank you!');
  await expect(seller.getByText('Sending…')).toBeHidden();
  await expect(buyerSees).not.toContainText('Thank you!');
  await connection?.close();
  await expect(buyerSees).toContainText('Thank you!');

  await seller.getByRole('button', { name: 'Close', exact: true }).click();
  await seller.getByRole('button', { name: 'Close conversation' }).click();
  await expect(buyer.getByText('This conversation is closed.')).toBeVisible();
  await expect(buyerSees.getByText('I will take it.')).toHaveCount(1);
});
