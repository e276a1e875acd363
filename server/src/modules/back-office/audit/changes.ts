import type { AuditValue } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { isDeepStrictEqual } from 'node:util';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Database, Queryable, Transaction } from '../../../infra/db/database';
import { SETTINGS, type State, STATES, UNLOGGED } from './states';
import { IS_WRITTEN, prefixOf } from './subjects';
import { toScalars } from './values';

/** A bulk edit can change thousands of variants. Any more than this are only counted. */
const MAX_CHANGES = 500;

type Row = {
  key: string;
  name: string | null;
  isWritten: boolean;
  columns: Record<string, unknown>;
};

export interface Changes {
  changes: AuditValue[];
  /** Every field that was compared, whether or not it changed. */
  compared: Set<string>;
}

/**
 * Lists what a transaction has changed in these records, or in the settings. It holds the locks on
 * the rows that it wrote, so what another connection reads is exactly what it replaced.
 */
export async function listChanges(
  tx: Transaction,
  committed: Database,
  ids: string[] | 'settings',
): Promise<Changes> {
  const states = ids === 'settings' ? [SETTINGS] : (STATES[prefixOf(ids[0] ?? '')] ?? []);
  const changes: AuditValue[] = [];
  const compared = new Set<string>();

  for (const state of states) {
    const before = await readRows(committed, state, ids, 'false');
    const after = await readRows(tx, state, ids, IS_WRITTEN);
    const rows = new Map([...before, ...after]);
    const areSeveral = rows.size > 1 || (ids !== 'settings' && ids.length > 1);
    for (const [key, { name, columns, isWritten }] of rows) {
      const of = areSeveral && name ? { of: name } : {};
      for (const column of Object.keys(columns)) {
        const field = fieldOf(state, column);
        compared.add(field);
        if (!isWritten && after.has(key)) continue;
        const [old, current] = [before, after].map((side) => side.get(key)?.columns[column]);
        const values = { before: toScalars(old), after: toScalars(current) };
        if (!isDeepStrictEqual(values.before, values.after))
          changes.push({ field, ...(UNLOGGED.has(field) ? { after: null } : values), ...of });
      }
    }
  }

  const more = changes.splice(MAX_CHANGES).length;
  if (more > 0) changes.push({ field: 'moreChanges', after: [more] });
  return { changes, compared };
}

async function readRows(
  db: Queryable,
  { from, columns, by = 'id', key = 'id', name = 'null' }: State,
  ids: string[] | 'settings',
  isWritten: string,
): Promise<Map<string, Row>> {
  const { rows } = await db.execute<Row>(sql`
    select ${sql.raw(`it.${key} as key, ${name} as name, ${isWritten} as "isWritten"`)},
      (select to_json(state) from (select ${sql.raw(columns)}) state) as columns
    from ${sql.raw(from)}
    where ${ids === 'settings' ? sql`true` : isAnyOf(sql.raw(`it.${by}`), ids)}
    order by 1`);
  return new Map(rows.map((row) => [row.key, row]));
}

function fieldOf({ list }: State, column: string): string {
  const field = column.replace(/_(\w)/g, (_underscore, letter: string) => letter.toUpperCase());
  return list ? `${list}.${field}` : field;
}
