import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { newPerson } from '../../../../test/team';

const market = useMarket({ withOutbox: true });
let shop;
let line;
let buyer;

beforeAll(async () => {
  shop = await market.shop();
});
beforeEach(async () => {
  await market.sql('truncate abandoned_carts, cart_lines');
  await market.owner.patch('/admin/settings', { cartReminderHours: [12, 24, 48] });
  line = await shop.list(2500, { title: 'Teapot' });
  buyer = await newPerson(market);
  await buyer.addToCart({ ...line, quantity: 2 });
});

async function pass(hours) {
  const span = `interval '${hours} hours'`;
  await market.sql(`
    update cart_lines set changed_at = changed_at - ${span};
    update abandoned_carts set idle_since = idle_since - ${span}`);
  await market.runLater('reminders.sweep', 0);
}
const remindersTo = async (email = buyer.email) =>
  (await market.mailTo(email)).filter(({ unsubscribeUrl }) => unsubscribeUrl);
const figures = () => market.owner.get('/admin/abandoned-carts');
const restore = (caller, { text }) =>
  caller.send('POST', '/cart/restore', { token: /restore\?token=(\S+)/.exec(text)[1] });
const quantitiesOf = async (caller) =>
  (await caller.get('/cart')).items.map((item) => item.quantity);

test('a cart counts as abandoned after an hour, and is brought up at 12, 24 and 48', async () => {
  const seen = [];
  for (const hours of [0.9, 0.2, 10.8, 0.2, 0, 12, 23, 1, 100]) {
    await pass(hours);
    seen.push([(await figures()).abandoned, (await remindersTo()).length].join());
  }
  expect(seen).toEqual(['0,0', '1,0', '1,0', '1,1', '1,1', '1,2', '1,2', '1,3', '1,3']);
  const [{ subject, text }] = await remindersTo();
  expect(subject).toBe('Teapot is still in your cart');
  expect(text).toContain('2 × Teapot: $50.00');
});

test('reminders that fell due together make one mail', async () => {
  await pass(50);
  await pass(1);
  expect(await remindersTo()).toHaveLength(1);
});

test('touching the cart puts the next reminder off', async () => {
  await pass(11.5);
  await buyer.addToCart(await shop.list(500));
  await pass(0.9);
  await pass(10);
  expect(await remindersTo()).toEqual([]);
  await pass(1.2);
  expect((await remindersTo()).map(({ subject }) => subject)).toEqual([
    'Teapot and 1 more are still in your cart',
  ]);
  expect((await figures()).abandoned).toBe(1);
});

test('the link fills another browser’s cart, and doubles nothing', async () => {
  await pass(13);
  const [mail] = await remindersTo();
  const phone = market.guest();
  await restore(phone, mail);
  await restore(phone, mail);
  expect(await quantitiesOf(phone)).toEqual([2]);
  expect((await phone.get('/me')).user).toBeNull();

  await market.signIn(buyer.email, phone);
  expect(await quantitiesOf(phone)).toEqual([2]);
  expect(
    (await restore(phone, { text: mail.text.replace('token=left', 'token=lift') })).status,
  ).toBe(404);
});

test('a purchase ends the reminders, and counts as recovered only after one', async () => {
  await pass(2);
  await market.buy(undefined, { buyer });
  expect(await figures()).toMatchObject({ abandoned: 1, reminded: 0, recovered: 0 });

  await buyer.addToCart(line);
  // The first cart stays where it is in time, as it would.
  await market.sql("update cart_lines set changed_at = now() - interval '13 hours'");
  await market.sql("update abandoned_carts set idle_since = now() - interval '20 hours'");
  await pass(0);
  const [mail] = await remindersTo();
  const phone = market.guest();
  await restore(phone, mail);
  await market.buy(undefined, { buyer: phone });
  await pass(40);

  expect(await remindersTo()).toHaveLength(1);
  expect(await figures()).toMatchObject({
    abandoned: 2,
    reminded: 1,
    recovered: 1,
    recoveredAmount: 2500,
  });
  expect((await restore(phone, mail)).body.code).toBe('link_expired');
});

test('a mail program’s one click ends them for good, until it is undone', async () => {
  await pass(13);
  const [{ unsubscribeUrl }] = await remindersTo();
  const body = new URLSearchParams({ 'List-Unsubscribe': 'One-Click' });
  expect(await (await fetch(unsubscribeUrl, { method: 'POST', body })).json()).toEqual({
    getsReminders: false,
  });
  await pass(12);
  expect(await remindersTo()).toHaveLength(1);

  await market.guest().post(`/cart-reminders/resubscribe${new URL(unsubscribeUrl).search}`);
  await pass(24);
  expect(await remindersTo()).toHaveLength(2);
});

test('guests who gave an address are reminded, of one cart at a time', async () => {
  const email = `${unique('guest-')}@example.com`;
  for (const guest of [market.guest(), market.guest()]) {
    await guest.addToCart(line);
    await market.checkout(undefined, { buyer: guest, email });
  }
  await market.guest().addToCart(line);
  await pass(13);
  expect(await remindersTo(email)).toHaveLength(1);
  expect(await figures()).toMatchObject({ abandoned: 4, reminded: 2 });
});

test('an address that a guest has corrected hears nothing, even once an account has the order', async () => {
  const [guest, typo] = [market.guest(), `${unique('typo-')}@example.com`];
  await guest.addToCart(line);
  await market.checkout(undefined, { buyer: guest, email: typo });
  await market.checkout(undefined, { buyer: guest, email: buyer.email });
  await market.sql(`update users set email_verified = true where email = '${buyer.email}'`);
  await buyer.get('/orders');
  await pass(13);
  expect(await remindersTo(typo)).toEqual([]);
});

test('reminders end with the account', async () => {
  await pass(13);
  await buyer.post('/me/deletion', { email: buyer.email });
  await pass(40);
  expect(await remindersTo()).toHaveLength(1);
});

test('no one is reminded of what cannot be bought', async () => {
  await shop.patch(`/variants/${line.variantId}`, { stock: 0 });
  await pass(13);
  expect(await remindersTo()).toEqual([]);
});

test('the owner can move the reminders, or stop them', async () => {
  const change = (cartReminderHours) =>
    market.owner.send('PATCH', '/admin/settings', { cartReminderHours });
  expect((await change([200])).body.errors).toEqual([
    { path: 'cartReminderHours.0', message: 'Enter a whole number between 1 and 168.' },
  ]);
  expect((await change([6, 2, 6])).body.cartReminderHours).toEqual([2, 6]);
  await pass(3);
  await change([]);
  await pass(60);
  expect(await remindersTo()).toHaveLength(1);
});
