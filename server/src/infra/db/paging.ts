import { Id, Moment, type Page, type PageQuery } from '@markethall/shared';
import { lt, type Column, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { invalidField } from '../errors';
import { say } from '../words';

/** A cursor position in a list that is ordered by a number, then by ID. */
export const NumberAndId = z.tuple([z.int(), Id]);

/** In UTC, because PostgreSQL accepts fewer offsets and digits than JavaScript does. */
export const TimeAndId = z.tuple([Moment.transform((time) => new Date(time).toISOString()), Id]);

export function readCursor<Position>(cursor: string, schema: z.ZodType<Position>): Position {
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw invalidField('cursor', say('http.badCursor'));
  }
}

/** The condition for the next page of a list that is ordered by id, newest first. */
export function olderThanCursor(id: Column, { cursor }: PageQuery): SQL | undefined {
  return cursor ? lt(id, readCursor(cursor, Id)) : undefined;
}

/** Builds a page from up to `limit + 1` rows. The extra row shows that there is a next page. */
export function toPage<Row>(
  rows: Row[],
  { limit }: PageQuery,
  positionOf: (row: Row) => unknown,
): Page<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    data: rows.slice(0, limit),
    nextCursor: last ? Buffer.from(JSON.stringify(positionOf(last))).toString('base64url') : null,
  };
}

/** Every row of a paged list, a page at a time. */
export async function* everyPage<Row>(
  list: (query: PageQuery) => Promise<Page<Row>>,
): AsyncGenerator<Row> {
  let cursor: string | undefined;
  do {
    const { data, nextCursor } = await list({ limit: 1000, cursor });
    yield* data;
    cursor = nextCursor ?? undefined;
  } while (cursor);
}
