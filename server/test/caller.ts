import { expect } from '@jest/globals';
import { api, ERROR_STATUSES, eventSchemaOf } from '@markethall/shared';
import supertest from 'supertest';

const ROUTES = Object.entries(api).map(([name, route]) => ({
  pattern: new RegExp(`^${name.replace(/:\w+/g, '[^/]+')}$`),
  route,
}));

/** One browser, with its own cookies. Every response is checked against its route's declaration. */
export class Caller {
  email?: string;
  readonly agent;

  constructor(readonly origin: string) {
    this.agent = supertest.agent(origin).set('origin', origin);
  }

  /** An API client: it sends an API key, and no origin. */
  static withKey(origin: string, token: string) {
    const agent = supertest.agent(origin).set('authorization', `Bearer ${token}`);
    return Object.assign(new Caller(origin), { agent });
  }

  async send(method: string, path: string, body?: object, headers = {}) {
    const response = await this.agent[method.toLowerCase()](`/api/v1${path}`)
      .set(headers)
      .send(body);
    return checked(method, path, response);
  }

  async upload(path: string, file: Buffer, fields = {}, headers = {}, name = 'upload') {
    const response = await this.agent
      .post(`/api/v1${path}`)
      .set(headers)
      .field(fields)
      .attach('file', file, name);
    return checked('POST', path, response);
  }

  /** Returns the body of a request that must succeed. */
  async call(method: string, path: string, body?: object, headers = {}) {
    const response = await this.send(method, path, body, headers);
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${response.text}`);
    return response.body;
  }

  get = (path: string, headers?) => this.call('GET', path, undefined, headers);
  post = (path: string, body = {}, headers?) => this.call('POST', path, body, headers);
  patch = (path: string, body: object) => this.call('PATCH', path, body);
  addToCart = ({ variantId, quantity }) => this.post('/cart/items', { variantId, quantity });
  auth = (path: string, body = {}) => this.agent.post(`/api/auth${path}`).send(body);

  /** Follows a list through all its pages. */
  async all(path: string, limit = 100) {
    const rows = [];
    let cursor = '';
    do {
      const page = await this.get(
        `${path}${path.includes('?') ? '&' : '?'}limit=${limit}&cursor=${cursor}`,
      );
      rows.push(...page.data);
      cursor = page.nextCursor;
    } while (cursor);
    return rows;
  }
}

function checked(method, path, response) {
  if (response.ok && !response.headers['content-disposition']) {
    const { route } = ROUTES.find(({ pattern }) => pattern.test(`${method} ${path.split('?')[0]}`));
    const event = eventSchemaOf(route.response);
    if (event) response.body = eventsIn(response.text);
    // Parsing drops what is not declared, so a field that leaks out makes the two differ.
    expect(response.body).toEqual((event?.array() ?? route.response).parse(response.body));
  } else if (!response.ok) {
    expect(response.type).toBe('application/problem+json');
    expect(ERROR_STATUSES[response.body.code]).toBe(response.status);
  }
  return response;
}

const eventsIn = (text) =>
  [...text.matchAll(/^data: ([^\n]*)/gm)].map(([, data]) => JSON.parse(data));
