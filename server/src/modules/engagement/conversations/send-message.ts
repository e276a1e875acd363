import { and, eq } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { addMessage, lockAuthor, type Content } from './add-message';
import { lockRow, type Party } from './party';
import { messages, type MessageRow } from './tables';

export function sendMessage(
  deps: Deps,
  party: Party,
  id: string,
  content: Content,
): Promise<MessageRow> {
  return deps.db.transaction(async (tx) => {
    await lockAuthor(tx, party);
    const row = await lockRow(tx, party, id);
    const sent = await findSent(tx, party, content, id);
    if (sent) return sent;
    if (row.isClosed) throw new AppError('step_not_possible', say('conversations.closed'));
    return addMessage(deps, tx, party, row, content);
  });
}

/** Returns the message already sent with this idempotency key, if there is one. */
export async function findSent(
  db: Queryable,
  { userId }: Party,
  { key, kind, text = '' }: Content,
  conversationId?: string,
): Promise<MessageRow | undefined> {
  if (!key) return undefined;
  const [sent] = await db
    .select()
    .from(messages)
    .where(and(eq(messages.authorId, userId), eq(messages.key, key)));
  if (!sent) return undefined;

  const isElsewhere = conversationId !== undefined && sent.conversationId !== conversationId;
  if (isElsewhere || sent.kind !== kind || sent.text !== text) throw keyReused();
  return sent;
}

export function keyReused(): AppError {
  return new AppError('idempotency_key_reused', say('conversations.keyReused'));
}
