import type { AuditValue } from '@markethall/shared';
import type { Queryable } from '../../../infra/db/database';
import type { WriteWatcher } from '../../../infra/http/watch-writes';
import { newId } from '../../../infra/ids';
import { COMPARISONS } from './comparisons';
import { findSubject, findSubjects } from './subjects';
import { auditEntries } from './tables';
import { fieldsOf, ID_LIST, valuesSent } from './values';

export const recordWrite: WriteWatcher = async ({ db, now }, write) => {
  const { name, route, user, apiKey, params, body } = write;
  // Parameters are always strings, because no route has a wildcard.
  const { sellerId, legalSlug, ...ids } = params as Partial<Record<string, string>>;
  // Read names before the write, which may rename or delete its subject.
  const listed = Object.entries(fieldsOf(body)).find(([field]) => ID_LIST.test(field))?.[1];
  const named = Array.isArray(listed)
    ? await findSubjects(db, listed)
    : await findSubject(db, Object.values(ids));
  const sent = route.body ? valuesSent(name, route.body, body) : [];
  const references = await resolveIds(db, body);
  const compare = await COMPARISONS[name]?.(db, sent, body);

  return async (answer) => {
    const result = fieldsOf(answer);
    const subject = named ?? (await findSubject(db, [result.id]));
    await db.insert(auditEntries).values({
      id: newId('audit'),
      actorId: user.id,
      apiKeyName: apiKey?.name,
      sellerId: sellerId ?? subject?.sellerId,
      route: name,
      kind: route.audit ? route.audit.kind : 'other',
      subject: subject?.name ?? legalSlug,
      personId: subject?.personId,
      values: compare?.(result) ?? [...sent, ...references],
      createdAt: now(),
    });
  };
};

/** Resolves the ids in a request body to names, such as a moved category's new parent. */
async function resolveIds(db: Queryable, body: unknown): Promise<AuditValue[]> {
  const values: AuditValue[] = [];
  for (const [field, id] of Object.entries(fieldsOf(body))) {
    if (!field.endsWith('Id')) continue;
    const name = (await findSubject(db, [id]))?.name;
    if (name || id === null) values.push({ field, after: name ? [name] : [] });
  }
  return values;
}
