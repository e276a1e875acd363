// A program that knows only what openapi-typescript has generated. Its test type-checks it.
import createClient from 'openapi-fetch';
import type { components, paths } from './generated';

interface Setting {
  baseUrl: string;
  secretKey: string;
  webhookUrl: string;
  /** Does what the buyer does on the payment page. */
  pay: (url: string) => Promise<unknown>;
}

function answerOf<Data>({
  data,
  error,
}: {
  data?: Data;
  error?: components['schemas']['Problem'];
}) {
  if (!data) throw new Error(`${error?.code}: ${error?.detail}`);
  return data;
}

export async function makeSale({ baseUrl, secretKey, webhookUrl, pay }: Setting) {
  const client = createClient<paths>({
    baseUrl,
    headers: { Authorization: `Bearer ${secretKey}` },
  });
  const sellerId = answerOf(await client.GET('/api-key')).sellerId ?? '';
  const params = { path: { sellerId } };

  const { secret } = answerOf(
    await client.POST('/sellers/{sellerId}/webhook-endpoints', {
      params,
      body: { url: webhookUrl, events: ['order.paid'] },
    }),
  );
  const product = answerOf(
    await client.POST('/sellers/{sellerId}/products', {
      params,
      body: { title: 'Mug', variants: [{ price: 2400, stock: 5 }] },
    }),
  );
  const checkout = answerOf(
    await client.POST('/checkouts', {
      params: { header: { 'Idempotency-Key': 'first-sale' } },
      body: {
        items: product.variants.map(({ id }) => ({ variantId: id, quantity: 2 })),
        email: 'kim@example.com',
        shippingAddress: {
          name: 'Kim',
          line1: '5 Elm Row',
          city: 'Salem',
          postalCode: '97301',
          country: 'US',
        },
      },
    }),
  );
  await pay(checkout.url ?? '');

  const { data: paid } = answerOf(
    await client.GET('/sellers/{sellerId}/orders', {
      params: { ...params, query: { status: 'paid', limit: 1 } },
    }),
  );
  const order = { path: { sellerId, sellerOrderId: paid[0]?.id ?? '' } };
  const shipped = answerOf(
    await client.POST('/sellers/{sellerId}/orders/{sellerOrderId}/fulfilment', {
      params: order,
      body: { status: 'shipped', carrier: 'USPS' },
    }),
  );
  const refund = answerOf(
    await client.POST('/sellers/{sellerId}/orders/{sellerOrderId}/refunds', {
      params: order,
      body: { amount: 800 },
    }),
  );
  const { net } = answerOf(await client.GET('/sellers/{sellerId}/earnings', { params }));
  return { secret, fulfilment: shipped.fulfilment, refund: refund.status, net };
}
