import type { Message } from '@markethall/shared';
import { and, eq, gt } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { AppError } from '../../../infra/errors';
import { after, DAY, MINUTE } from '../../../infra/time';
import { say } from '../../../infra/words';
import type { Party } from './party';
import { messages } from './tables';

export const MESSAGE_LIMIT = { count: 60, minutes: 10 };
export const FILES_A_DAY = 50;

/** Throws if this person has reached their rate limit, counted across all their conversations. */
export async function checkRateLimit(
  db: Queryable,
  { userId }: Party,
  kind: Message['kind'],
  now: Date,
): Promise<void> {
  const sentWithin = (milliseconds: number) =>
    and(eq(messages.authorId, userId), gt(messages.createdAt, after(now, -milliseconds)));

  const sent = await db.$count(messages, sentWithin(MESSAGE_LIMIT.minutes * MINUTE));
  if (sent >= MESSAGE_LIMIT.count) {
    throw new AppError('limit_reached', say('conversations.tooManyMessages', MESSAGE_LIMIT));
  }
  if (kind !== 'file') return;

  const files = await db.$count(messages, and(sentWithin(DAY), eq(messages.kind, 'file')));
  if (files >= FILES_A_DAY) {
    throw new AppError('limit_reached', say('conversations.tooManyFiles', { count: FILES_A_DAY }));
  }
}
