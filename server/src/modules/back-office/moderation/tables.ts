import type { CaseStatus, ReportReason } from '@markethall/shared';
import { index, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { products } from '../../catalogue';
import { reviews } from '../../engagement';
import { users } from '../../people';

/** One for each product or review that has been reported. */
export const reportCases = pgTable(
  'report_cases',
  {
    /** The id of the reported product or review. */
    id: text().primaryKey(),
    /** The reported product, or the product of the reported review. */
    productId: text()
      .notNull()
      .references(() => products.id),
    reviewId: text()
      .unique('report_cases_review')
      .references(() => reviews.id, { onDelete: 'cascade' }),
    status: text().$type<CaseStatus>().notNull().default('open'),
    /** Sorts the moderation queue. */
    lastReportId: text().notNull(),
  },
  (table) => [index().on(table.status, table.lastReportId)],
);

export const reports = pgTable(
  'reports',
  {
    id: text().primaryKey(),
    caseId: text()
      .notNull()
      .references(() => reportCases.id, { onDelete: 'cascade' }),
    reporterId: text()
      .notNull()
      .references(() => users.id),
    reason: text().$type<ReportReason>().notNull(),
    details: text().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [
    unique('a_report_once').on(table.reporterId, table.caseId),
    index().on(table.caseId, table.id),
  ],
);

/** The reason for each current suspension. The row is deleted on reinstatement. */
export const suspensions = pgTable('suspensions', {
  userId: text()
    .primaryKey()
    .references(() => users.id),
  reason: text().notNull(),
});

export type CaseRow = typeof reportCases.$inferSelect;
