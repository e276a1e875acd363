import { afterAll, beforeAll, beforeEach, expect, jest, test } from '@jest/globals';
import { once } from 'node:events';
import { Caller } from '../../../../test/caller';
import { startReplica } from '../../../../test/instance';
import { useMarket } from '../../../../test/market';
import { ADDRESS } from '../../../../test/purchase';
import { finish, sendDelta, startScriptedModel } from '../../../../test/scripted-model';

const model = await startScriptedModel();
const assistant = { url: model.url, model: 'scripted', apiKey: 'model-key', dailyLimit: 100 };
const market = useMarket({ assistant });
afterAll(model.stop);

let shop;
let teapot;
beforeAll(async () => {
  shop = await market.shop();
  teapot = await shop.list(4250, { title: 'Blue teapot', stock: 5 });
});
beforeEach(() => {
  Object.assign(model, { script: [], requests: [], refusesMaxTokens: false });
});

function ask(caller, ...script) {
  model.script.push(...script);
  return caller.post('/assistant/chat', { question: 'Can you help?' });
}
const textOf = (events) => events.map(({ text = '' }) => text).join('');
const toolAnswers = () =>
  model.requests
    .at(-1)
    .messages.filter(({ role }) => role === 'tool')
    .map(({ content }) => content);

async function openChat(signal?) {
  const response = await fetch(`${market.settings.publicUrl}/api/v1/assistant/chat`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ question: 'Hello' }),
    signal,
  });
  return response.body.pipeThrough(new TextDecoderStream()).getReader();
}

test('it searches what is on sale, and shows cards with our own prices', async () => {
  await shop.list(100, { title: 'Secret teapot', status: 'draft' });
  const events = await ask(
    market.guest(),
    { search_products: { keywords: 'teapot' } },
    'Here is one.',
  );
  expect(events[0]).toMatchObject({
    type: 'products',
    products: [{ title: 'Blue teapot', price: 4250 }],
  });
  expect([textOf(events), events.at(-1)]).toEqual(['Here is one.', { type: 'done' }]);
  expect(JSON.parse(toolAnswers()[0])).toMatchObject([{ price: '$42.50' }]);
  expect(model.requests[0]).toMatchObject({
    model: 'scripted',
    authorization: 'Bearer model-key',
    max_tokens: 800,
  });
});

test('words reach the buyer while the model is still writing, and it stops when they leave', async () => {
  let writing;
  model.script.push((response) => sendDelta((writing = response), { content: 'First' }));
  const leaving = new AbortController();
  const reader = await openChat(leaving.signal);
  expect((await reader.read()).value).toContain('First');
  const closed = once(writing, 'close');
  leaving.abort();
  await closed;
  expect(writing.writableEnded).toBe(false);
});

test("it reads the buyer's own orders without their address, and no one else's", async () => {
  const [buyer, other] = [await market.person(), await market.person()];
  const line = await shop.list(1000);
  const [own, theirs] = [
    await market.buy([line], { buyer }),
    await market.buy([line], { buyer: other }),
  ];
  const [ownPart, theirPart] = [await shop.sellerOrderOf(own), await shop.sellerOrderOf(theirs)];

  const events = await ask(
    buyer,
    { list_my_orders: { userId: 'anyone' } },
    { hand_over_to_shop: { sellerOrderId: theirPart.id, draft: 'Where is it?' } },
    { hand_over_to_shop: { sellerOrderId: ownPart.id, draft: 'Where is it?' } },
  );
  const [listed, refused] = toolAnswers();
  expect(JSON.parse(listed)).toMatchObject([{ number: ownPart.number }]);
  expect(refused).toContain('Order not found');
  expect(events.flatMap(({ handOver }) => handOver ?? [])).toEqual([
    { shop: ownPart.shop, sellerOrderId: ownPart.id, draft: 'Where is it?' },
  ]);
  for (const personal of [buyer.email, ADDRESS.line1, ADDRESS.name, own.orderToken]) {
    expect(JSON.stringify(model.requests)).not.toContain(personal);
  }
  expect(await shop.all('/conversations')).toEqual([]);
});

test('a guest has no tool for orders, and no one has one that moves money', async () => {
  const events = await ask(market.guest(), { list_my_orders: {}, refund: { amount: 100 } });
  expect(model.requests[0].tools.map((tool) => tool.function.name).sort()).toEqual([
    'get_product',
    'hand_over_to_shop',
    'propose_cart_change',
    'search_products',
    'view_cart',
  ]);
  expect(toolAnswers()).toEqual(Array(2).fill(expect.stringContaining('unavailable tool')));
  expect(events.at(-1)).toEqual({ type: 'done' });
});

test('it proposes a change to the cart, and makes none', async () => {
  const [buyer, { variantId }] = [market.guest(), teapot];
  const draft = await shop.list(100, { status: 'draft' });
  await buyer.addToCart(teapot);
  const events = await ask(
    buyer,
    { view_cart: {}, get_product: { slug: draft.product.slug } },
    { propose_cart_change: { variantId: draft.variantId, quantity: 1 } },
    { propose_cart_change: { variantId, quantity: 6 } },
    { propose_cart_change: { variantId, quantity: 2, unitPrice: 1 } },
  );
  expect(events.flatMap(({ proposal }) => proposal ?? [])).toMatchObject([
    { variantId, quantity: 2, unitPrice: 4250 },
  ]);
  expect(JSON.parse(toolAnswers()[0]).items).toMatchObject([{ variantId, quantity: 1 }]);
  expect(JSON.stringify(model.requests)).not.toContain(draft.product.title);
  expect((await buyer.get('/cart')).items).toMatchObject([{ quantity: 1 }]);
});

test('a model that never stops calling tools is cut off', async () => {
  const events = await ask(market.guest(), ...Array(20).fill({ view_cart: {} }));
  expect(model.requests.map(({ tool_choice }) => tool_choice)).toEqual([
    ...Array(5).fill('auto'),
    'none',
  ]);
  expect(events).toMatchObject([{ type: 'error' }]);
});

test.each([
  ['refuses', (response) => response.writeHead(401).end('{"error":{"message":"Bad model-key"}}')],
  ['breaks off', (response) => response.destroy()],
  ['says nothing', finish],
])('a model that %s is reported without its words', async (_how, step) => {
  const detail = 'The assistant is unavailable right now. Try again in a moment.';
  expect(await ask(market.guest(), step)).toEqual([{ type: 'error', detail }]);
  model.script.push(step);
  const { body } = await shop.send('POST', '/assistant/description', {
    title: 'Mug',
    notes: 'Blue',
  });
  expect(body).toMatchObject({ code: 'assistant_unavailable', detail });
});

test('the log has the provider’s message, without the key or the question', async () => {
  const logged = jest.spyOn(market.deps.log, 'error');
  const error = { message: 'The key model-key may not ask "Can you help?"' };
  await ask(market.guest(), (response) => response.writeHead(403).end(JSON.stringify({ error })));
  expect(logged.mock.calls.at(-1)[0]).toEqual({
    name: 'AI_APICallError',
    statusCode: 403,
    reason: 'The key […] may not ask "[…]"',
  });
  logged.mockRestore();
});

test('a model that refuses max_tokens is asked with max_completion_tokens from then on', async () => {
  model.refusesMaxTokens = true;
  expect(textOf(await ask(market.guest(), 'Yes.'))).toBe('Yes.');
  model.script.push('A mug.');
  const draft = await shop.post('/assistant/description', { title: 'Mug', notes: 'Blue' });
  expect(draft.description).toBe('A mug.');
  expect(model.requests.map((body) => [body.max_tokens, body.max_completion_tokens])).toEqual([
    [800, undefined],
    [undefined, 4000],
    [undefined, 4000],
  ]);
});

test("a seller gets a draft, in which the model's markup stays text", async () => {
  model.script.push('A <b>blue</b> mug.\n\nIt holds 300 ml.');
  const draft = await shop.post('/assistant/description', { title: 'Mug', notes: 'Blue, 300 ml' });
  expect(draft.descriptionHtml).toBe(
    '<p>A &lt;b&gt;blue&lt;/b&gt; mug.</p><p>It holds 300 ml.</p>',
  );
  expect(model.requests[0].messages[1].content).toContain('Blue, 300 ml');
});

test('its use is capped for each person and for the day, even with rate limits off', async () => {
  const [talker, other] = [await market.person(), await market.person()];
  const send = (caller) => caller.send('POST', '/assistant/chat', { question: 'Again?' });
  await ask(talker);
  await market.sql("update rate_counts set points = 30 where key like 'assistant-caller:user%'");
  const refusal = await send(talker);
  expect([refusal.status, Number(refusal.headers['retry-after']) > 3000]).toEqual([429, true]);
  expect((await send(other)).status).toBe(200);

  await market.sql("update rate_counts set points = 100 where key like 'assistant-day%'");
  expect((await send(other)).body.detail).toContain('daily limit');
  expect(model.requests).toHaveLength(2);
});

test('where none is set, there is none', async () => {
  const replica = await startReplica({ ...market.settings, assistant: null });
  const guest = new Caller(replica.url);
  const answers = [
    await guest.get('/marketplace'),
    await guest.send('POST', '/assistant/chat', { question: 'Hi' }),
  ];
  await replica.stop();
  expect(answers).toMatchObject([{ hasAssistant: false }, { status: 404 }]);
  expect((await market.guest().get('/marketplace')).hasAssistant).toBe(true);
});
