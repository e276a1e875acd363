import type { Address } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { wordsOf } from '../../../infra/db/word-search';

// Better Auth reads and writes these tables, and names their fields.

const timestamps = {
  createdAt: time().notNull().defaultNow(),
  updatedAt: time().notNull().defaultNow(),
};

export const users = pgTable(
  'users',
  {
    id: text().primaryKey(),
    name: text().notNull(),
    email: text().notNull().unique(),
    emailVerified: boolean().notNull().default(false),
    image: text(),
    isOwner: boolean().notNull().default(false),
    twoFactorEnabled: boolean().notNull().default(false),
    /** When a mailed link or code last shut everyone else out. A sign-in begun earlier fails. */
    recoveredAt: time(),
    /** For mail. Null until they have signed in. */
    locale: text(),
    /** While it is set, they cannot sign in. */
    suspendedAt: time(),
    /** The row stays for what refers to it, without anything that names the person. */
    deletedAt: time(),
    ...timestamps,
  },
  (table) => [index('users_by_words').using('gin', wordsOf(table.name, table.email))],
);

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

export const passkeys = pgTable(
  'passkeys',
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    name: text(),
    credentialID: text('credential_id').notNull().unique('passkeys_credential_id_unique'),
    publicKey: text().notNull(),
    counter: bigint({ mode: 'number' }).notNull(),
    deviceType: text().notNull(),
    backedUp: boolean().notNull(),
    transports: text(),
    aaguid: text(),
    createdAt: time().notNull().defaultNow(),
  },
  (table) => [index().on(table.userId)],
);

export const totpSecrets = pgTable('totp_secrets', {
  id: text().primaryKey(),
  userId: text()
    .notNull()
    .unique()
    .references(() => users.id, { onDelete: 'cascade' }),
  /** Encrypted, as the backup codes are. */
  secret: text().notNull(),
  backupCodes: text().notNull(),
  /** False until the app has given its first code. */
  verified: boolean().notNull().default(false),
  failedVerificationCount: integer().notNull().default(0),
  lockedUntil: time(),
});

/** Ours alone: how often one kind of mail was asked for, for one address. */
export const mailLimits = pgTable('mail_limits', {
  /** A hash of the two. */
  key: text().primaryKey(),
  count: integer().notNull(),
  endsAt: time().notNull(),
});

export const savedAddresses = pgTable(
  'saved_addresses',
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    address: jsonb().$type<Address>().notNull(),
    isDefault: boolean().notNull(),
  },
  (table) => [
    index().on(table.userId),
    uniqueIndex('one_default_address')
      .on(table.userId)
      .where(sql`${table.isDefault}`),
  ],
);
