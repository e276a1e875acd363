import { eq, gt, type SQL } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import type { User } from '../../../infra/http/handler';
import { after, DAY, HOUR, MINUTE } from '../../../infra/time';
import { sessions } from './tables';

const LONGEST_IDLE_MS = { owner: 12 * HOUR, others: 14 * DAY };

/** Activity is recorded at most this often, to avoid a write on every request. */
const NOTE_EVERY_MS = 5 * MINUTE;

/** Records activity on a session. Returns false if the session has been idle for too long. */
export async function keepAwake(
  { db, now }: Deps,
  user: User,
  { id, updatedAt: usedAt }: { id: string; updatedAt: Date },
): Promise<boolean> {
  if (usedAt <= idleSince(user, now())) return false;
  if (usedAt <= after(now(), -NOTE_EVERY_MS)) {
    await db.update(sessions).set({ updatedAt: now() }).where(eq(sessions.id, id));
  }
  return true;
}

export function isAwake(user: User, now: Date): SQL {
  return gt(sessions.updatedAt, idleSince(user, now));
}

function idleSince({ isOwner }: User, now: Date): Date {
  return after(now, -LONGEST_IDLE_MS[isOwner ? 'owner' : 'others']);
}
