import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import type { Email } from './email';

export interface Envelope {
  to: string;
  locale: string;
  /** The content. Queued emails are stored under this key, so it cannot be renamed. */
  letter: Email;
}

export const mails = pgTable(
  'mails',
  {
    id: text().primaryKey(),
    /**
     * Identifies what the email is about, such as `receipt:pay_123`, so that it is sent only once.
     */
    key: text().notNull().unique(),
    /** Cleared after sending, because it may contain a sign-in code or personal data. */
    envelope: jsonb().$type<Envelope>(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.createdAt)],
);
