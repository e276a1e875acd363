import { sql } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';

/**
 * Only place names and UTC are allowed. PostgreSQL and Intl both accept `CET` and `+01:00`, but
 * interpret them differently.
 */
const PLACES =
  '^(UTC$|(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/)';

/** Reports group by day in PostgreSQL and format dates with Intl, so both must support a zone. */
export async function listTimeZones(db: Queryable): Promise<string[]> {
  return (await listKnownToDatabase(db)).filter(isKnownToIntl);
}

export async function checkTimeZone(db: Queryable, timeZone: string): Promise<void> {
  if (isKnownToIntl(timeZone) && (await listKnownToDatabase(db)).includes(timeZone)) return;
  throw invalidField('timeZone', say('reports.unknownTimeZone', { timeZone }));
}

async function listKnownToDatabase(db: Queryable): Promise<string[]> {
  const { rows } = await db.execute<{ name: string }>(
    sql`select name from pg_timezone_names where name ~ ${PLACES} order by name`,
  );
  return rows.map(({ name }) => name);
}

function isKnownToIntl(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}
