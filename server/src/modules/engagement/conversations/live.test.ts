import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { LIVE_CLOSE_CODES } from '@markethall/shared';
import { conversationSteps, numbersOf } from '../../../../test/conversations';
import { openPort, startReplica } from '../../../../test/instance';
import { openSocket } from '../../../../test/live-socket';
import { useMarket } from '../../../../test/market';
import { startLive } from '../../../infra/live/live';
import { CHANNEL } from '../../../infra/live/signals';
import { MAX_SOCKETS_PER_USER } from '../../../infra/live/sockets';

const market = useMarket();
const { person, packer, converse } = conversationSteps(market, () => shop);

let shop;

beforeAll(async () => {
  shop = await market.shop();
});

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
