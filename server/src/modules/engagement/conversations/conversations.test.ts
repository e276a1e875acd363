import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { LIVE_CLOSE_CODES, MAX_ATTACHMENT_BYTES } from '@markethall/shared';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { openPort, OWNER_EMAIL, startReplica } from '../../../../test/instance';
import { openSocket } from '../../../../test/live-socket';
import { useMarket } from '../../../../test/market';
import { makePicture } from '../../../../test/pictures';
import { newPerson } from '../../../../test/team';
import { startLive } from '../../../infra/live/live';
import { CHANNEL } from '../../../infra/live/signals';
import { MAX_SOCKETS_PER_USER } from '../../../infra/live/sockets';
import { mails } from '../../core/mail/tables';
import { FILES_A_DAY, MESSAGE_LIMIT } from './rate-limit';
import { personalData } from './personal-data';

const market = useMarket({ withOutbox: true });
let shop;

beforeAll(async () => {
  shop = await market.shop();
});

const person = () => newPerson(market);

async function packer() {
  const member = await person();
  await market.sql(
    `insert into shop_members (user_id, seller_id, role) values ('${member.id}', '${shop.id}', 'fulfilment')`,
  );
  return member;
}

function sideOf(caller, path) {
  return {
    path,
    read: (query = '') => caller.get(path + query),
    ask: (part = '') => caller.send('GET', path + part),
    say: (text, key?) => caller.send('POST', `${path}/messages`, { text, key }),
    attach: (file, name?, fields?) => caller.upload(`${path}/files`, file, fields, {}, name),
    markRead: (number) => caller.post(`${path}/read`, { number }),
    step: (action) => caller.send('POST', `${path}/steps`, { action }),
  };
}

/** A conversation that a new buyer has begun, as each side reaches it. */
async function converse({ member = shop.seller, ...subject } = {}) {
  const buyer = await person();
  const { id } = await buyer.post('/conversations', { sellerId: shop.id, text: 'Hi', ...subject });
  const path = `/conversations/${id}`;
  return {
    id,
    buyer,
    asBuyer: sideOf(buyer, path),
    asShop: sideOf(member, shop.path + path),
    asOwner: sideOf(market.owner, `/admin${path}`),
  };
}

const numbersOf = ({ messages }) => messages.map(({ number }) => number);
const storedFiles = () => readdir(join(market.settings.dataDir, 'files/attachments'));

/** As if the buyer had sent this many more. */
function backfill({ id, buyer }, kind, count) {
  return market.sql(`
    insert into conversation_messages (id, conversation_id, number, kind, side, author_id, created_at)
    select '${id}' || n, '${id}', -n, '${kind}', 'buyer', '${buyer.id}', now()
    from generate_series(1, ${count}) n`);
}

describe('beginning', () => {
  test('a subject has one open conversation, and the inbox lists the latest first', async () => {
    const { product } = await shop.list(1000);
    const { id, buyer, asBuyer } = await converse({ productId: product.id });
    const write = (more) => buyer.post('/conversations', { sellerId: shop.id, text: 'A', ...more });

    const general = await write({});
    expect(await write({ productId: product.id })).toMatchObject({
      id,
      product: { title: product.title },
    });
    expect((await buyer.all('/conversations', 1)).map((each) => each.id)).toEqual([id, general.id]);

    await asBuyer.step('close');
    expect(await buyer.all('/conversations?only=open')).toMatchObject([{ id: general.id }]);
    expect((await write({ productId: product.id })).id).not.toBe(id);
  });

  test('buyer and shop who write about an order at once meet in one conversation', async () => {
    const buyer = await person();
    const purchase = await market.buy([await shop.list(1000)], { buyer });
    const { number, sellerOrders } = await purchase.order();
    const sellerOrderId = sellerOrders[0].id;
    const path = `/orders/${sellerOrderId}/conversation`;
    expect(await shop.get(path)).toEqual({ canWrite: true, conversationId: null });

    const [theirs, ours] = await Promise.all([
      buyer.post('/conversations', { sellerId: shop.id, sellerOrderId, text: 'When?' }),
      shop.post(path, { text: 'Today.' }),
    ]);
    expect(ours).toMatchObject({ id: theirs.id, order: { number } });
    expect(await shop.get(path)).toEqual({ canWrite: true, conversationId: theirs.id });
  });

  test("a guest's order takes its token, and its shop cannot begin", async () => {
    const purchase = await market.buy([await shop.list(1000)]);
    const sellerOrderId = (await purchase.order()).sellerOrders[0].id;
    const path = `/orders/${sellerOrderId}/conversation`;
    expect((await shop.get(path)).canWrite).toBe(false);
    expect((await shop.send('POST', path, { text: 'Hi' })).body.detail).toMatch(
      /doesn’t have an account/,
    );

    const buyer = await person();
    const body = { sellerId: shop.id, sellerOrderId, text: 'Hi' };
    const [orderToken] = Object.values(purchase.token);
    expect((await buyer.send('POST', '/conversations', body)).status).toBe(404);
    expect((await buyer.send('POST', '/conversations', { ...body, orderToken })).status).toBe(201);
  });

  test("what buyers cannot see, one's own shop and an empty message are refused", async () => {
    const [buyer, unopened] = [await person(), await market.shop({ outcome: null })];
    const { product: draft } = await shop.list(1000, { status: 'draft' });
    const { product: foreign } = await unopened.list(1000);
    const statusOf = async (caller, more) =>
      (await caller.send('POST', '/conversations', { sellerId: shop.id, text: 'Hi', ...more }))
        .status;

    expect(await statusOf(buyer, { sellerId: unopened.id })).toBe(404);
    expect(await statusOf(buyer, { productId: draft.id })).toBe(404);
    expect(await statusOf(buyer, { productId: foreign.id })).toBe(404);
    expect(await statusOf(buyer, { text: ' \n' })).toBe(422);
    expect(await statusOf(shop.seller, {})).toBe(409);
  });
});

describe('messages', () => {
  test('those sent at once are numbered without gaps, and read by number', async () => {
    const { asBuyer, asShop } = await converse();
    await Promise.all([asBuyer, asShop, asBuyer, asShop, asShop].map((side) => side.say('More')));

    expect(numbersOf(await asBuyer.read())).toEqual([1, 2, 3, 4, 5, 6]);
    expect(numbersOf(await asBuyer.read('?limit=2'))).toEqual([5, 6]);
    expect(numbersOf(await asBuyer.read('?before=5&limit=2'))).toEqual([3, 4]);
    expect(numbersOf(await asBuyer.read('?after=1&limit=2'))).toEqual([2, 3]);
  });

  test('one that is sent again with its key is added once', async () => {
    const { id, buyer, asBuyer } = await converse({ key: 'first' });
    const again = await buyer.post('/conversations', {
      sellerId: shop.id,
      text: 'Hi',
      key: 'first',
    });
    expect(again).toMatchObject({ id, lastMessage: { number: 1 } });

    const tries = await Promise.all([1, 2, 3].map(() => asBuyer.say('Well?', 'second')));
    expect(tries.map(({ body }) => body.number)).toEqual([2, 2, 2]);
    expect((await asBuyer.say('Other words', 'second')).body.code).toBe('idempotency_key_reused');

    await asBuyer.step('close');
    expect((await asBuyer.say('Well?', 'second')).body.number).toBe(2);
  });

  test('each side counts its unread ones, and reading never goes back', async () => {
    const member = await packer();
    const { id, buyer, asBuyer, asShop } = await converse({ member });
    await asShop.say('One');
    await asShop.say('Two');
    expect(await buyer.get('/unread-messages')).toEqual({ buyer: 2, shops: {}, owner: 0 });

    expect((await asBuyer.markRead(2)).unread).toBe(1);
    expect((await asBuyer.markRead(1)).unread).toBe(1);
    expect((await asBuyer.markRead(99)).unread).toBe(0);
    await asShop.say('Three');
    expect((await asBuyer.markRead(4)).unread).toBe(0);

    const before = (await shop.seller.get('/unread-messages')).shops[shop.id];
    await asShop.markRead(1);
    expect((await shop.seller.get('/unread-messages')).shops[shop.id] ?? 0).toBe(before - 1);
    expect(await shop.all('/conversations?only=unread')).not.toContainEqual(
      expect.objectContaining({ id }),
    );
  });

  test('only the team sees which of them answered', async () => {
    const { id, asBuyer, asShop } = await converse({ member: await packer() });
    await asShop.say('Packed');
    expect((await shop.get(`/conversations/${id}`)).messages[1].colleague).toBe('Pat Person');
    expect((await asBuyer.read()).messages[1].colleague).toBeNull();
  });

  test('a person can send only so many in a while, even all at once', async () => {
    const talk = await converse();
    await backfill(talk, 'text', MESSAGE_LIMIT.count - 2);
    const tries = await Promise.all([1, 2, 3].map(() => talk.asBuyer.say('Again')));
    expect(tries.map(({ body }) => body.code ?? 'sent').sort()).toEqual([
      'limit_reached',
      'limit_reached',
      'sent',
    ]);

    await market.sql(`update conversation_messages set created_at = created_at - interval '11 minutes'
      where author_id = '${talk.buyer.id}'`);
    expect((await talk.asBuyer.say('Later')).status).toBe(201);
  });
});

describe('files', () => {
  test('a picture is known by its content, and anything else is only a download', async () => {
    const { asBuyer, asShop } = await converse();
    const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
    const { body: picture } = await asBuyer.attach(await makePicture(), 'mug.txt');
    const { body: other } = await asBuyer.attach(Buffer.from(svg), 'logo.png');
    expect(picture.file).toMatchObject({ name: 'mug.webp', picture: { width: 40, height: 30 } });
    expect(other.file).toEqual({ name: 'logo.png', size: svg.length, picture: null });

    expect((await asShop.ask(`/files/${picture.id}`)).type).toBe('image/webp');
    const { headers, body } = await asShop.ask(`/files/${other.id}`);
    expect(headers['content-disposition']).toMatch(/^attachment/);
    expect(String(body)).toBe(svg);

    const stranger = await converse();
    expect((await stranger.asBuyer.ask(`/files/${picture.id}`)).status).toBe(404);
  });

  test('a repeat or a refusal leaves no file behind', async () => {
    const talk = await converse();
    const { asBuyer } = talk;
    const note = Buffer.from('A note');
    await asBuyer.attach(note);
    const before = await storedFiles();

    await Promise.all([1, 2].map(() => asBuyer.attach(note, 'note.txt', { key: 'once' })));
    const refusals = [
      await asBuyer.attach(Buffer.alloc(0)),
      await asBuyer.attach((await makePicture()).subarray(0, 30)),
      await asBuyer.attach(Buffer.alloc(MAX_ATTACHMENT_BYTES + 1)),
    ];
    await asBuyer.step('close');
    refusals.push(await asBuyer.attach(note));
    expect(refusals.map(({ status }) => status)).toEqual([422, 422, 413, 409]);
    expect(await storedFiles()).toHaveLength(before.length + 1);

    await asBuyer.step('reopen');
    await backfill(talk, 'file', FILES_A_DAY);
    expect((await asBuyer.attach(note)).body.detail).toMatch(/files per day/);
  });
});

describe('closing, and the owner', () => {
  test('a closed conversation takes no message until it is reopened', async () => {
    const { asBuyer, asShop } = await converse();
    await Promise.all([asShop.step('close'), asBuyer.step('close')]);
    expect((await asBuyer.say('Wait')).body.code).toBe('step_not_possible');
    await asBuyer.step('reopen');
    await asBuyer.say('Wait');
    const { messages } = await asShop.read();
    expect(messages.map(({ kind }) => kind)).toEqual(['text', 'close', 'reopen', 'text']);
  });

  test('the owner sees it only once called in, and then has the last word', async () => {
    const { id, asBuyer, asShop, asOwner } = await converse();
    const { body: file } = await asBuyer.attach(Buffer.from('Proof'));
    const early = [asOwner.ask(), asOwner.ask(`/files/${file.id}`), asOwner.say('Hello')];
    early.push(asOwner.step('call_owner'));
    expect((await Promise.all(early)).map(({ status }) => status)).toEqual([404, 404, 404, 404]);
    expect(await market.owner.all('/admin/conversations')).toEqual([]);

    await asShop.step('close');
    expect((await asBuyer.step('call_owner')).body).toMatchObject({ isClosed: false, actions: [] });
    expect(await market.owner.all('/admin/conversations')).toMatchObject([{ id, unread: 1 }]);
    expect((await market.owner.get('/unread-messages')).owner).toBe(1);
    expect(numbersOf(await asOwner.read())).toEqual([1, 2, 3, 4]);

    expect((await asShop.step('close')).status).toBe(409);
    expect((await asOwner.step('close')).body.isClosed).toBe(true);
    expect((await asBuyer.step('reopen')).status).toBe(409);
  });
});

test('a mail goes out once for each unread stretch, and not for what was read in time', async () => {
  await market.sql(`select graphile_worker.complete_jobs(array(
    select id from graphile_worker.jobs where task_identifier = 'conversations.mail-unread'))`);
  const member = await packer();
  const { id, buyer, asBuyer, asShop } = await converse({ member });
  await asShop.say('It is glazed.');
  await asShop.say('And fired.');
  expect(await market.mailTo(buyer.email)).toEqual([]);

  await market.retryJobs();
  const [mail] = await market.mailTo(buyer.email);
  expect(mail.subject).toBe(`New message from ${shop.record.name}`);
  for (const part of ['2 unread messages', 'It is glazed.', `/account/messages/${id}`]) {
    expect(mail.text).toContain(part);
  }
  expect(await market.mailTo(member.email)).toHaveLength(1);

  await asShop.say('Still unread');
  await asBuyer.markRead(4);
  await asShop.say('Read in time');
  await asBuyer.markRead(5);
  await market.retryJobs();
  expect(await market.mailTo(buyer.email)).toHaveLength(1);

  await asShop.step('call_owner');
  await market.retryJobs();
  expect(await market.mailTo(buyer.email)).toHaveLength(2);
  expect((await market.mailTo(OWNER_EMAIL)).at(-1).text).toContain(`/admin/messages/${id}`);
});

test("a buyer's words and files are exported, and go with their account", async () => {
  const { id, buyer, asBuyer, asShop } = await converse();
  await asBuyer.attach(Buffer.from('My address'), 'me.txt');
  await asShop.say('Thanks');
  expect(await personalData.export(market.deps, buyer)).toMatchObject({
    messages: [{ text: 'Hi' }, { file: 'me.txt' }, { from: 'shop', text: 'Thanks' }],
  });

  const letter = { subject: 'Unread', blocks: [{ quote: 'Hi' }] };
  await market.deps.db.insert(mails).values({
    id: 'unsent',
    key: `unread:${id}:shop:1:member`,
    envelope: { to: shop.seller.email, locale: 'en', letter },
    createdAt: new Date(),
  });

  const before = await storedFiles();
  await market.deps.db.transaction((tx) => personalData.erase(market.deps, tx, buyer));
  await market.sql(`update users set deleted_at = now(), name = '' where id = '${buyer.id}'`);
  await market.settle();

  const erased = { kind: 'erased', text: '', file: null };
  expect(await asShop.read()).toMatchObject({
    conversation: { buyerName: null, isClosed: true, unread: 0, actions: [] },
    messages: [erased, erased, { text: 'Thanks' }],
  });
  expect(await storedFiles()).toHaveLength(before.length - 1);
  expect(await market.sql("select envelope from mails where id = 'unsent'")).toEqual([
    { envelope: null },
  ]);
  expect((await asShop.step('reopen')).body.detail).toMatch(/deleted their account/);
});

describe('live', () => {
  let replica;
  beforeAll(async () => {
    replica = await startReplica(market.settings);
  }, 30_000);
  afterAll(() => replica.stop());

  const about = (id) => ({ type: 'conversation', id });

  /** A replica that has just begun to listen says so again. */
  async function nextChange(tab) {
    const signal = await tab.next();
    return signal.type === 'conversation' ? signal : nextChange(tab);
  }

  test('a message is signalled on every replica, to those in its conversation alone', async () => {
    const { id, buyer, asBuyer, asShop } = await converse();
    const [here, there, owner] = await Promise.all([
      openSocket(buyer),
      openSocket(shop.seller, { url: replica.url }),
      openSocket(market.owner, { url: replica.url }),
    ]);
    await asShop.say('Hello');
    expect([await nextChange(here), await nextChange(there)]).toEqual([about(id), about(id)]);

    // Signals keep their order, so the owner's first one shows that none came before.
    const other = await converse();
    await other.asBuyer.step('call_owner');
    expect(await nextChange(owner)).toEqual(about(other.id));
    await asBuyer.markRead(2);
    expect(await nextChange(here)).toEqual(about(id));
  });

  test('after a reconnect, what was missed follows the last number', async () => {
    const { id, buyer, asBuyer, asShop } = await converse();
    const first = await openSocket(buyer);
    first.socket.terminate();
    await asShop.say('Missed');
    await asShop.say('Missed too');

    const second = await openSocket(buyer, { url: replica.url });
    expect(numbersOf(await asBuyer.read('?after=1'))).toEqual([2, 3]);
    await asShop.say('Live');
    expect(await nextChange(second)).toEqual(about(id));
  });

  test('a replica that loses its listening connection listens again, and says so', async () => {
    const { id, buyer, asShop } = await converse();
    const tabs = [await openSocket(buyer), await openSocket(buyer, { url: replica.url })];
    await market.sql(`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and application_name = '${CHANNEL}'`);
    for (const tab of tabs) {
      while ((await tab.next()).type !== 'ready');
    }
    await asShop.say('Back');
    for (const tab of tabs) expect(await nextChange(tab)).toEqual(about(id));
  });

  test('a removed member hears and reads nothing more', async () => {
    const [member, elsewhere] = [await packer(), await market.shop()];
    const { id, asBuyer, asShop } = await converse({ member });
    const tab = await openSocket(member, { url: replica.url });
    await asBuyer.say('For the team');
    expect(await nextChange(tab)).toEqual(about(id));

    await market.sql(`delete from shop_members where user_id = '${member.id}'`);
    await asBuyer.say('Not for them');
    const own = await member.post('/conversations', { sellerId: elsewhere.id, text: 'Hi' });
    expect(await nextChange(tab)).toEqual(about(own.id));
    expect((await asShop.ask()).status).toBe(404);
  });

  test('a socket whose session has ended is closed instead of told', async () => {
    const { buyer, asShop } = await converse();
    const tab = await openSocket(buyer, { url: replica.url });
    await buyer.auth('/sign-out').expect(200);
    await asShop.say('Too late');
    expect(await tab.closed).toBe(LIVE_CLOSE_CODES.signedOut);
    expect(tab.heard.filter(({ type }) => type === 'conversation')).toEqual([]);
  });

  test('a foreign origin, a guest and another path are refused', async () => {
    const buyer = await person();
    await expect(openSocket(buyer, { origin: 'https://other.example' })).rejects.toThrow('403');
    await expect(openSocket(buyer, { origin: undefined })).rejects.toThrow('403');
    await expect(openSocket(market.guest())).rejects.toThrow('401');
    await expect(openSocket(buyer, { path: '/api/other' })).rejects.toThrow('404');
  });

  test("one socket too many closes the person's oldest", async () => {
    const buyer = await person();
    const oldest = await openSocket(buyer);
    const others = await Promise.all(
      Array.from({ length: MAX_SOCKETS_PER_USER }, () => openSocket(buyer)),
    );
    expect(await oldest.closed).toBe(LIVE_CLOSE_CODES.tooMany);
    expect(others.every(({ socket }) => socket.readyState === socket.OPEN)).toBe(true);
  });

  test('a socket that does not answer the heartbeat is dropped', async () => {
    const { server, url } = await openPort();
    const identify = async () => ({ id: 'user_any' });
    const live = startLive({
      ...market.settings,
      log: market.deps.log,
      identify,
      heartbeatMs: 300,
    });
    live.serve(server);
    const awake = await openSocket(market.guest(), { url });
    const asleep = await openSocket(market.guest(), { url, autoPong: false });

    await asleep.closed;
    expect(awake.heard).toContainEqual({ type: 'heartbeat' });
    await live.stop();
    server.close();
    expect(await awake.closed).toBe(1001);
  });
});
