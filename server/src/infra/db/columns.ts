import {
  bigint,
  numeric,
  timestamp,
  type PgBigInt53BuilderInitial,
  type PgNumericNumberBuilderInitial,
  type PgTimestampBuilderInitial,
} from 'drizzle-orm/pg-core';

/** An amount in the minor unit of the marketplace's currency. */
export function money(): PgBigInt53BuilderInitial<''> {
  return bigint({ mode: 'number' });
}

export function percentage(): PgNumericNumberBuilderInitial<''> {
  return numeric({ precision: 7, scale: 4, mode: 'number' });
}

export function time(): PgTimestampBuilderInitial<''> {
  return timestamp({ withTimezone: true });
}
