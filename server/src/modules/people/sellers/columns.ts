import type { Approval, Rating } from '@markethall/shared';
import { integer, text } from 'drizzle-orm/pg-core';

// Shared by shops and products.

export const approvalColumns = {
  approval: text().$type<Approval>().notNull().default('approved'),
  /** The marketplace owner's reason for declining or suspending it. */
  approvalReason: text(),
};

/** Denormalised, so that product and shop lists need not aggregate reviews. */
export const ratingColumns = {
  ratingCount: integer().notNull().default(0),
  ratingSum: integer().notNull().default(0),
};

export function toRating(row: { ratingCount: number; ratingSum: number }): Rating | null {
  const { ratingCount: count, ratingSum } = row;
  return count === 0 ? null : { average: Math.round((ratingSum * 10) / count) / 10, count };
}
