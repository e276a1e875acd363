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
  /** For mail. Null until they have signed in. */
  locale: text(),
  /** While it is set, they cannot sign in. */
  suspendedAt: time(),
  /** The row stays for what refers to it, without anything that names the person. */
  deletedAt: time(),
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
