import { sql } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { hashOfToken } from '../../../infra/ids';
import { after, HOUR } from '../../../infra/time';
import { refuse } from './refusals';
import { mailLimits } from './tables';

const MAX_EMAILS_PER_HOUR = 5;

/**
 * Limits requests per email address, so that many callers cannot flood one inbox or keep guessing
 * at new codes. It counts requests, not sent emails, so it does not reveal who has an account.
 */
export async function limitMail({ db, now }: Deps, kind: string, email: string): Promise<void> {
  const key = hashOfToken(`${kind} ${email}`);
  const { count, endsAt } = mailLimits;
  const isOver = sql`${endsAt} <= ${now()}`;
  const counted = await db
    .insert(mailLimits)
    .values({ key, count: 1, endsAt: after(now(), HOUR) })
    .onConflictDoUpdate({
      target: mailLimits.key,
      set: {
        count: sql`case when ${isOver} then 1 else ${count} + 1 end`,
        endsAt: sql`case when ${isOver} then excluded.ends_at else ${endsAt} end`,
      },
    })
    .returning();
  if (onlyRow(counted).count > MAX_EMAILS_PER_HOUR)
    throw refuse('TOO_MANY_REQUESTS', 'TOO_MANY_MAILS');
}
