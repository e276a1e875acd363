import type { Approval, Rating } from '@markethall/shared';
import { integer, text } from 'drizzle-orm/pg-core';

// Shops and products both have these.

export const approvalColumns = {
  approval: text().$type<Approval>().notNull().default('approved'),
  /** What the owner gave as the reason for declining or suspending it. */
  approvalReason: text(),
};

/** Kept here so that a list of cards need not add up reviews. */
export const ratingColumns = {
  ratingCount: integer().notNull().default(0),
  ratingSum: integer().notNull().default(0),
};

export function toRating(row: { ratingCount: number; ratingSum: number }): Rating | null {
  const { ratingCount: count, ratingSum } = row;
  return count === 0 ? null : { average: Math.round((ratingSum * 10) / count) / 10, count };
}
