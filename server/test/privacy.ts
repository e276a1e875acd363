import { unique } from './shop';

export const once = () => ({ 'idempotency-key': unique('key-') });
export const tryDeleting = (person) => person.send('POST', '/me/deletion', { email: person.email });
export const refusalOf = async (person) => (await tryDeleting(person)).body.detail;
export const deleteAccount = (person) => person.post('/me/deletion', { email: person.email });

export async function deliver(shop, purchase) {
  const { id } = await shop.sellerOrderOf(purchase);
  await shop.seller.post(`${shop.path}/orders/${id}/fulfilment`, { status: 'delivered' }, once());
  return id;
}

export async function requestReturn(shop, purchase, message = 'No thanks') {
  const { id, items } = await shop.sellerOrderOf(purchase);
  const lines = [{ itemId: items[0].id, quantity: 1 }];
  return purchase.buyer.post(`/orders/${purchase.orderId}/parts/${id}/returns`, {
    reason: 'other',
    message,
    lines,
  });
}

/** Searches every row of every table, the job queue's too. */
export async function tablesHolding(market, ...texts: string[]) {
  await market.settle();
  const tables = await market.sql(`
    select format('%I.%I', schemaname, tablename) as name from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema') order by 1`);
  const holding = [];
  for (const { name } of tables) {
    const rows = await market.sql(
      `select from ${name} whole where whole::text ~* '${texts.join('|')}'`,
    );
    if (rows.length > 0) holding.push(name.replace('public.', ''));
  }
  return holding;
}
