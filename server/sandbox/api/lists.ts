import type Stripe from 'stripe';
import { z } from 'zod';
import { invalid, mustFind } from '../errors';
import type { Row, Table } from '../store/table';
import { integer, text } from './params';

const bound = integer().optional();

export const pageParams = z.strictObject({
  limit: integer(1, 100).default(10),
  starting_after: text().optional(),
  ending_before: text().optional(),
  created: z
    .preprocess(
      (value) => (typeof value === 'string' ? { gte: value, lte: value } : value),
      z.strictObject({ gt: bound, gte: bound, lt: bound, lte: bound }),
    )
    .optional(),
});

type PageParams = z.output<typeof pageParams>;

interface ListOptions<R extends Row, Index extends string, Item> {
  url: string;
  table: Table<R, Index>;
  owner: string;
  /** The first index with a value is used. If none has one, all the account's rows are scanned. */
  indexes?: [NoInfer<Index>, string | undefined][];
  where?: (row: R) => boolean;
  render: (row: R) => Item;
}

/** Returns one page of a list, newest first. */
export function listPage<R extends Row, Index extends string, Item>(
  params: PageParams,
  { url, table, owner, indexes = [], where, render }: ListOptions<R, Index, Item>,
): Stripe.ApiList<Item> {
  const { limit, starting_after: after, ending_before: before, created = {} } = params;
  if (after && before)
    throw invalid('Give starting_after or ending_before, not both.', { param: 'ending_before' });
  const cursorId = after ?? before;
  const cursor = cursorId
    ? mustFind(table, owner, cursorId, after ? 'starting_after' : 'ending_before')
    : undefined;
  const [index, value = owner] =
    indexes.find(([, wanted]) => wanted !== undefined) ?? (['owner'] as const);
  const earliest = Math.max(created.gte ?? 0, (created.gt ?? -1) + 1);
  const latest = Math.min(created.lte ?? Infinity, (created.lt ?? Infinity) - 1);

  const rows: R[] = [];
  for (const row of table.walk(index, value, before ? 'newer' : 'older', cursor)) {
    if (rows.length > limit || (before ? row.created > latest : row.created < earliest)) break;
    const isInRange = row.created >= earliest && row.created <= latest;
    if (isInRange && row.owner === owner && (where?.(row) ?? true)) rows.push(row);
  }
  const page = rows.slice(0, limit);
  if (before) page.reverse();
  return { object: 'list', data: page.map(render), has_more: rows.length > limit, url };
}

/** An omitted filter matches everything. */
export function matches<Value>(filter: Value | undefined, value: Value | null): boolean {
  return filter === undefined || filter === value;
}
