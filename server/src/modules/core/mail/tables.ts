import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import type { Email } from './email';

export interface Envelope {
  to: string;
  locale: string;
  letter: Email;
}

export const mails = pgTable(
  'mails',
  {
    id: text().primaryKey(),
    /** Names the occasion, such as `receipt:pay_123`, so that it is written about once. */
    key: text().notNull().unique(),
    /** Dropped once it has gone, as it may hold a sign-in code or someone's address. */
    envelope: jsonb().$type<Envelope>(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.createdAt)],
);
