import { afterAll, beforeAll, expect } from '@jest/globals';
import { WEBHOOK_EVENT_TYPES, webhookBodyOf } from '@markethall/shared';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Webhook } from 'standardwebhooks';
import { openPort } from './instance';
import { unique } from './shop';

export async function until(isSo) {
  while (!(await isSo())) await sleep(10);
}

/** A local server that receives webhooks, with a path for each endpoint. */
export function useReceiver(market) {
  const inboxes = new Map();
  const receiver = { connections: 0, listen };
  beforeAll(async () => {
    Object.assign(receiver, await openPort());
    receiver.server.on('connection', () => (receiver.connections += 1));
    receiver.server.on('request', async (request, response) => {
      const inbox = inboxes.get(request.url);
      inbox.requests.push({ headers: request.headers, body: await text(request) });
      inbox.answer(response);
    });
  });
  afterAll(() => {
    receiver.server.close();
    receiver.server.closeAllConnections();
  });

  /** Adds an endpoint for a shop, or with null for the owner. */
  async function listen(shop, events = WEBHOOK_EVENT_TYPES) {
    const [caller, base] = shop ? [shop.seller, shop.path] : [market.owner, '/admin'];
    const name = unique('/');
    const endpoint = await caller.post(`${base}/webhook-endpoints`, {
      url: receiver.url + name,
      events,
    });
    inboxes.set(
      name,
      new Inbox(market, caller, `${base}/webhook-endpoints/${endpoint.id}`, endpoint),
    );
    return inboxes.get(name);
  }
  return receiver;
}

class Inbox {
  requests = [];
  answer = (response) => response.writeHead(204).end();

  constructor(
    readonly market,
    readonly caller,
    readonly path: string,
    readonly endpoint,
  ) {}

  send = (method: string, path = '', body?) => this.caller.send(method, this.path + path, body);
  post = (path: string, body?) => this.caller.post(this.path + path, body);
  read = () => this.caller.get(this.path);
  log = () => this.caller.all(`${this.path}/deliveries`);

  /** Waits until nothing is due for it, and no attempt is under way. */
  async settle() {
    const { id } = this.endpoint;
    await this.market.settle();
    const busy = `select from webhook_deliveries where endpoint_id = '${id}' and next_attempt_at <= now()
      union all select from webhook_endpoints where id = '${id}' and busy_until is not null`;
    await until(async () => (await this.market.sql(busy)).length === 0);
  }

  /** The events since the last call, each verified and checked against its schema, oldest first. */
  async take() {
    await this.settle();
    const idOf = ({ headers }) => headers['webhook-id'];
    const requests = this.requests.splice(0).sort((a, b) => idOf(a).localeCompare(idOf(b)));
    return requests.map(({ headers, body }) => {
      const event = new Webhook(this.endpoint.secret).verify(body, headers);
      expect(event).toEqual(webhookBodyOf(event.type).parse(event));
      return event;
    });
  }

  types = async () => (await this.take()).map(({ type }) => type);
}
