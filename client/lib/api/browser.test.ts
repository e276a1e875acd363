import '@/test/in-english';
import { afterEach, expect, jest, test } from '@jest/globals';
import { callApi, createOnce } from './browser';

const SHOP = { body: { name: 'Kiln', country: 'US' } };

/** Each answer is given once, in order; null is a connection that breaks. */
function answerWith(...answers: (Response | null)[]): Request[] {
  const requests: Request[] = [];
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (path, init) => {
    requests.push(new Request(`http://localhost${String(path)}`, init));
    return answers.shift() ?? Promise.reject(new TypeError('Failed to fetch'));
  });
  return requests;
}

afterEach(() => {
  jest.restoreAllMocks();
});

test('parameters are escaped into the path', async () => {
  const requests = answerWith(Response.json({}));
  await callApi('GET /sellers/:sellerId/orders', {
    params: { sellerId: 'a/b' },
    query: { q: '#1' },
  });
  expect(requests[0]?.url).toBe('http://localhost/api/v1/sellers/a%2Fb/orders?q=%231');
});

test('a problem keeps its words and its fields', async () => {
  const errors = [{ path: 'name', message: 'Fill this in.' }];
  answerWith(Response.json({ detail: 'Check the name.', errors }, { status: 422 }));
  await expect(callApi('POST /sellers', SHOP)).rejects.toMatchObject({
    message: 'Check the name.',
    status: 422,
    fields: errors,
  });
});

test("a proxy's error page is never shown", async () => {
  answerWith(new Response('<h1>502 Bad Gateway</h1>', { status: 502 }));
  await expect(callApi('GET /me')).rejects.toThrow('Something went wrong on our side.');
});

test('a creation keeps its key until it is answered', async () => {
  const requests = answerWith(null, Response.json({}), Response.json({}));
  await expect(createOnce('POST /sellers', SHOP)).rejects.toThrow('cannot be reached');
  await createOnce('POST /sellers', SHOP);
  await createOnce('POST /sellers', SHOP);

  const [lost, repeated, another] = requests.map(({ headers }) => headers.get('idempotency-key'));
  expect(lost).toBeTruthy();
  expect(repeated).toBe(lost);
  expect(another).not.toBe(lost);
});
