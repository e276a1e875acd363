import '@/test/in-english';
import { afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { setTimeout as sleep } from 'node:timers/promises';
import { callApi, createOnce } from './browser';
import { onFreshSignInNeeded } from './fresh-sign-in';

const SHOP = { body: { name: 'Kiln', country: 'US' } };

/** Mocks `fetch` to return each response once, in order. Null simulates a dropped connection. */
function mockResponses(...responses: (Response | null)[]): Request[] {
  const requests: Request[] = [];
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (path, init) => {
    requests.push(new Request(`http://localhost${String(path)}`, init));
    return responses.shift() ?? Promise.reject(new TypeError('Failed to fetch'));
  });
  return requests;
}

afterEach(() => {
  jest.restoreAllMocks();
});

test('parameters are escaped into the path', async () => {
  const requests = mockResponses(Response.json({}));
  await callApi('GET /sellers/:sellerId/orders', {
    params: { sellerId: 'a/b' },
    query: { q: '#1' },
  });
  expect(requests[0]?.url).toBe('http://localhost/api/v1/sellers/a%2Fb/orders?q=%231');
});

test('an error response keeps its message and field errors', async () => {
  const errors = [{ path: 'name', message: 'Fill this in.' }];
  mockResponses(Response.json({ detail: 'Check the name.', errors }, { status: 422 }));
  await expect(callApi('POST /sellers', SHOP)).rejects.toMatchObject({
    message: 'Check the name.',
    status: 422,
    fields: errors,
  });
});

test("a proxy's error page is never shown", async () => {
  mockResponses(new Response('<h1>502 Bad Gateway</h1>', { status: 502 }));
  await expect(callApi('GET /me')).rejects.toThrow('Something went wrong on our end.');
});

test('reuses the idempotency key until a response arrives', async () => {
  const requests = mockResponses(null, Response.json({}), Response.json({}));
  await expect(createOnce('POST /sellers', SHOP)).rejects.toThrow('couldn’t connect');
  await createOnce('POST /sellers', SHOP);
  await createOnce('POST /sellers', SHOP);

  const [lost, repeated, another] = requests.map(({ headers }) => headers.get('idempotency-key'));
  expect(lost).toBeTruthy();
  expect(repeated).toBe(lost);
  expect(another).not.toBe(lost);
});

test('keeps the idempotency key while the first request is in progress, and replaces a reused one', async () => {
  const conflict = (code) => Response.json({ code, detail: code }, { status: 409 });
  const requests = mockResponses(
    conflict('request_in_progress'),
    conflict('idempotency_key_reused'),
    Response.json({}),
  );
  for (let count = 0; count < 3; count += 1) await createOnce('POST /sellers', SHOP).catch(String);
  const [first, second, third] = requests.map(({ headers }) => headers.get('idempotency-key'));
  expect([second === first, third === first]).toEqual([true, false]);
});

describe('a request that needs a recent sign-in', () => {
  const stale = () =>
    Response.json({ code: 'fresh_sign_in_needed', detail: 'Sign in again.' }, { status: 403 });
  const ask = jest.fn<() => Promise<boolean>>();
  beforeAll(() => void onFreshSignInNeeded(ask));
  afterEach(() => void ask.mockReset());

  test('is retried unchanged, with one prompt for all waiting requests', async () => {
    const requests = mockResponses(stale(), stale(), Response.json({}), Response.json({}));
    ask.mockImplementation(() => sleep(50, true));
    await Promise.all([callApi('POST /sellers', SHOP), callApi('POST /sellers', SHOP)]);

    expect(ask).toHaveBeenCalledTimes(1);
    expect(await Promise.all(requests.map((each) => each.json()))).toEqual(
      Array(4).fill(SHOP.body),
    );
  });

  test('fails with its reason if the user cancels', async () => {
    mockResponses(stale());
    ask.mockResolvedValue(false);
    await expect(callApi('POST /sellers', SHOP)).rejects.toThrow('Sign in again.');
  });

  test('is not confused with other 403 responses', async () => {
    mockResponses(Response.json({ code: 'owner_only', detail: 'Not yours.' }, { status: 403 }));
    await expect(callApi('POST /sellers', SHOP)).rejects.toThrow('Not yours.');
    expect(ask).not.toHaveBeenCalled();
  });
});
