import { expect, test } from '@jest/globals';
import { api, WEBHOOK_EVENTS } from '@markethall/shared';
import { Validator } from '@seriousme/openapi-schema-validator';
import { readFileSync } from 'node:fs';
import { findBreakingChanges } from './breaking-changes';
import { REQUEST_EXAMPLES } from './examples';

const text = readFileSync(new URL('openapi.json', import.meta.url), 'utf8');
const document = JSON.parse(text);

test('the document is valid OpenAPI 3.1, covers every route and event, and has unique operation IDs', async () => {
  expect(await new Validator().validate(JSON.parse(text))).toEqual({ valid: true });
  const operations = Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { operationId }]) => [
      `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`,
      operationId,
    ]),
  );
  expect(operations.map(([name]) => name).sort()).toEqual(Object.keys(api).sort());
  expect(new Set(operations.map(([, id]) => id)).size).toBe(operations.length);
  expect(Object.keys(document.webhooks)).toEqual(Object.keys(WEBHOOK_EVENTS));
});

// Some of zod's checks, such as `startsWith`, emit their own name as the format.
test('the document uses only standard formats, including for dates in requests', () => {
  const formats = new Set([...text.matchAll(/"format": "(.*)"/g)].map(([, format]) => format));
  expect([...formats].sort()).toEqual(['binary', 'date', 'date-time']);

  const { parameters } = document.paths['/admin/insights'].get;
  const from = parameters.find(({ name }) => name === 'from');
  expect(from.schema).toEqual({ type: 'string', format: 'date' });
});

test.each(Object.entries(REQUEST_EXAMPLES))(
  'the example of %s is a valid request',
  (name, body) => {
    expect(api[name].body.safeParse(body).error).toBeUndefined();
  },
);

function breaksAfter(change) {
  const next = JSON.parse(text);
  change({ ...next.components.schemas, ...next, checkout: next.paths['/checkouts'].post });
  return findBreakingChanges(document, next);
}

test.each([
  ['it is gone', ({ paths }) => delete paths['/checkouts']],
  ['POST order.paid: it is gone', ({ webhooks }) => delete webhooks['order.paid']],
  ['its operationId changed', ({ checkout }) => (checkout.operationId = 'buy')],
  ['no longer gives access', ({ checkout }) => checkout.security.shift()],
  ['201 as application/json is gone', ({ checkout }) => delete checkout.responses[201]],
  ['body.couponCode is gone', ({ NewCheckout }) => delete NewCheckout.properties.couponCode],
  ['body.email is now required', ({ NewCheckout }) => (NewCheckout.required = ['email'])],
  [
    'body.items has a stricter maxItems',
    ({ NewCheckout }) => (NewCheckout.properties.items.maxItems = 5),
  ],
  ['body.paymentMethod takes fewer values', ({ PaymentMethod }) => PaymentMethod.enum.pop()],
  [
    'body.items[].quantity no longer takes integer',
    ({ WantedItem }) => (WantedItem.properties.quantity.type = 'string'),
  ],
  [
    'body.email has a stricter format',
    ({ NewCheckout }) => (NewCheckout.properties.email.format = 'uuid'),
  ],
  ['query.q is gone', ({ paths }) => paths['/products'].get.parameters.shift()],
  ['200.paymentUrl is gone', ({ Order }) => delete Order.properties.paymentUrl],
  ['200.total may now be missing', ({ Order }) => (Order.required = ['id'])],
  ['200.email may now be null', ({ Order }) => (Order.properties.email.type = ['string', 'null'])],
  ['stock.low: body.data.sku is gone', ({ StockChange }) => delete StockChange.properties.sku],
  ['The schema Problem is gone', ({ components }) => delete components.schemas.Problem],
])('detects a breaking change: %s', (expected, change) => {
  expect(breaksAfter(change)).toContainEqual(expect.stringContaining(expected));
});

test('additions are not breaking changes', () => {
  const breaks = breaksAfter(({ paths, checkout, NewCheckout, Order, PaymentMethod }) => {
    paths['/wishes'] = { post: checkout };
    NewCheckout.properties.note = { type: 'string' };
    NewCheckout.properties.items.maxItems = 500;
    Order.properties.note = { type: 'string' };
    Order.required.push('note');
    Order.properties.paymentUrl = { type: 'string' };
    PaymentMethod.enum.push('barter');
  });
  expect(breaks).toEqual([]);
});
