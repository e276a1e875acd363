import type Stripe from 'stripe';

type Words<Text extends string> = Text extends `${infer Word} ${infer Rest}`
  ? Word | Words<Rest>
  : Text;

/**
 * Builds null fields from space-separated names, which the compiler still checks against the SDK's
 * types. Stripe sends every field of an object, and most belong to features that the sandbox does
 * not implement.
 */
export function nulls<const Names extends string>(...lines: Names[]): Record<Words<Names>, null> {
  const fields: Record<string, null> = {};
  for (const line of lines) for (const name of line.split(' ')) fields[name] = null;
  return fields;
}

export function wholeList<Item>(url: string, data: Item[]): Stripe.ApiList<Item> {
  return { object: 'list', data, has_more: false, url };
}

const EMBEDDED_ITEMS = 10;

/** A list embedded in another object has only the 10 newest items. Pass `rows` oldest first. */
export function embeddedList<R, Item>(
  url: string,
  rows: R[],
  render: (row: R) => Item,
): Stripe.ApiList<Item> {
  const data = rows.slice(-EMBEDDED_ITEMS).reverse().map(render);
  return { object: 'list', data, has_more: rows.length > data.length, url };
}
