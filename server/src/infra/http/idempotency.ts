import type { RouteDeclaration } from '@markethall/shared';
import { and, eq, isNull, lt, sql } from 'drizzle-orm';
import { createHash } from 'node:crypto';
import type { Deps } from '../deps';
import { AppError } from '../errors';
import type { Job } from '../jobs/job';
import { openSealedText, sealText } from '../sealed-text';
import { after, DAY, MINUTE } from '../time';
import { say } from '../words';
import type { Admitted } from './admit';
import type { Input } from './input';
import { idempotencyKeys as keys } from './tables';

const MAX_KEY_LENGTH = 255;

/** No request takes this long, so an older one without a response was interrupted by a crash. */
const ABANDONED_MS = 5 * MINUTE;

const SEAL_PURPOSE = 'replayed answer';

interface Sealed {
  sealed: string;
}

interface KeyedRequest {
  key: string;
  path: string;
  route: RouteDeclaration;
  caller: Admitted;
  input: Input;
}

/**
 * Runs `work` once per idempotency key, and replays its response. A rejected request frees the key.
 */
export async function runIdempotently(
  deps: Deps,
  request: KeyedRequest,
  work: () => Promise<unknown>,
): Promise<unknown> {
  const { db, now } = deps;
  const { key, route } = request;
  if (key.length > MAX_KEY_LENGTH) {
    throw new AppError(
      'malformed_request',
      say('http.idempotency.tooLong', { max: MAX_KEY_LENGTH }),
    );
  }
  const caller = await callerOf(request);
  const fingerprint = fingerprintOf(request);
  const thisKey = and(eq(keys.caller, caller), eq(keys.key, key));
  const abandonedAt = after(now(), -ABANDONED_MS);

  const { rowCount } = await db
    .insert(keys)
    .values({ caller, key, fingerprint, startedAt: now() })
    .onConflictDoUpdate({
      target: [keys.caller, keys.key],
      set: { fingerprint, startedAt: now() },
      setWhere: route.movesMoney
        ? sql`false`
        : and(isNull(keys.answer), lt(keys.startedAt, abandonedAt)),
    });
  if (rowCount === 0) {
    const [first] = await db.select().from(keys).where(thisKey);
    if (first && !first.answer && first.startedAt <= abandonedAt) {
      throw new AppError('idempotency_key_reused', say('http.idempotency.cutOff'));
    }
    const stored = replay(first, fingerprint);
    return route.showsSecret ? unseal(deps, stored) : stored;
  }

  const answer = await work().catch(async (error: unknown) => {
    const isOutcomeUnknown = route.movesMoney && !(error instanceof AppError);
    await (
      isOutcomeUnknown ? db.update(keys).set({ startedAt: abandonedAt }) : db.delete(keys)
    ).where(thisKey);
    throw error;
  });
  const stored = route.showsSecret ? seal(deps, answer) : answer;
  await db.update(keys).set({ answer: stored }).where(thisKey);
  return answer;
}

function replay(first: typeof keys.$inferSelect | undefined, fingerprint: string): unknown {
  if (first && first.fingerprint !== fingerprint) {
    throw new AppError('idempotency_key_reused', say('http.idempotency.reused'));
  }
  if (!first?.answer) {
    throw new AppError('request_in_progress', say('http.idempotency.underWay'));
  }
  return first.answer;
}

function seal(deps: Deps, answer: unknown): Sealed {
  return { sealed: sealText(deps, SEAL_PURPOSE, JSON.stringify(answer)) };
}

function unseal(deps: Deps, stored: unknown): unknown {
  const text = openSealedText(deps, SEAL_PURPOSE, (stored as Partial<Sealed>).sealed ?? '');
  if (text === null) throw new AppError('idempotency_key_reused', say('http.idempotency.reused'));
  return JSON.parse(text);
}

/**
 * Idempotency keys are scoped to the caller. A guest is identified by cookie, except in a checkout
 * without a cart: if the first response was lost they have no cookie, so their email address is
 * used.
 */
async function callerOf({ caller, input: { body } }: KeyedRequest): Promise<string> {
  const { apiKey, guestKey } = caller;
  if (apiKey?.kind === 'secret') return apiKey.id;
  const user = await caller.findUser();
  if (user) return user.id;
  const isWithoutCart = body instanceof Object && 'items' in body && 'email' in body;
  return isWithoutCart ? `guest:${String(body.email)}` : guestKey.ensure();
}

function fingerprintOf({ path, input: { body, file } }: KeyedRequest): string {
  const hash = createHash('sha256').update(JSON.stringify([path, body]));
  return hash.update(file && 'hash' in file ? file.hash : (file ?? '')).digest('base64url');
}

export const pruneIdempotencyKeysJob: Job = {
  name: 'http.prune-idempotency-keys',
  title: 'prune',
  schedule: '10 * * * *',
  pool: 'background',
  run: ({ db, now }) => db.delete(keys).where(lt(keys.startedAt, after(now(), -DAY))),
};
