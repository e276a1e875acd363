import { bigint, boolean, index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../infra/db/columns';

// Better Auth reads and writes these tables, and names their fields.

const timestamps = {
  createdAt: time().notNull().defaultNow(),
  updatedAt: time().notNull().defaultNow(),
};

export const users = pgTable('users', {
  id: text().primaryKey(),
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: boolean().notNull().default(false),
  image: text(),
  isOwner: boolean().notNull().default(false),
  ...timestamps,
});

export const sessions = pgTable(
  'sessions',
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    token: text().notNull().unique(),
    expiresAt: time().notNull(),
    ipAddress: text(),
    userAgent: text(),
    ...timestamps,
  },
  (table) => [index().on(table.userId)],
);

/** The ways in which a user signs in. Better Auth calls them accounts. */
export const credentials = pgTable(
  'credentials',
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    accountId: text().notNull(),
    providerId: text().notNull(),
    /** A hash. */
    password: text(),
    accessToken: text(),
    accessTokenExpiresAt: time(),
    refreshToken: text(),
    refreshTokenExpiresAt: time(),
    idToken: text(),
    scope: text(),
    ...timestamps,
  },
  (table) => [index().on(table.userId)],
);

export const verifications = pgTable(
  'verifications',
  {
    id: text().primaryKey(),
    identifier: text().notNull(),
    value: text().notNull(),
    expiresAt: time().notNull(),
    ...timestamps,
  },
  (table) => [index().on(table.identifier)],
);

export const signInLimits = pgTable('sign_in_limits', {
  id: text().primaryKey(),
  key: text().notNull().unique(),
  count: integer().notNull(),
  lastRequest: bigint({ mode: 'number' }).notNull(),
});
