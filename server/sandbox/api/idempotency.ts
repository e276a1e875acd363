import { createHash } from 'node:crypto';
import { DAY, realTime } from '../clock';
import type { Sandbox } from '../context';
import { ApiError, invalid } from '../errors';
import type { Store } from '../store/store';
import type { SavedAnswerRow } from './rows';

export interface Answer {
  status: number;
  body: object;
  isReplay?: boolean;
}

export interface KeyedRequest {
  owner: string;
  version: 'v1' | 'v2';
  key: string;
  path: string;
  input: unknown;
}

const MAX_KEY_LENGTH = 255;
const RETENTION = { v1: DAY, v2: 30 * DAY };

/** The idempotency keys of requests that are still in progress. */
export class KeysInUse {
  readonly #keys = new Set<string>();

  /** Locks the key and returns a function that releases it. */
  claim({ owner, version, key }: Omit<KeyedRequest, 'path' | 'input'>): () => void {
    if (key.length > MAX_KEY_LENGTH)
      throw invalid(`Idempotency keys can be at most ${MAX_KEY_LENGTH} characters long.`);
    const name = `${owner}/${version}/${key}`;
    if (this.#keys.has(name)) {
      throw new ApiError(409, 'Another request with this idempotency key is still in progress.', {
        code: 'idempotency_key_in_use',
      });
    }
    this.#keys.add(name);
    return () => this.#keys.delete(name);
  }
}

/**
 * Runs `work` once per idempotency key, and saves the response in the same transaction. v1 replays
 * errors as well as successes; v2 runs a failed request again.
 */
export function runOnce(
  { store, faults }: Sandbox,
  request: KeyedRequest,
  work: () => object,
): Answer {
  const { owner, version, key } = request;
  const id = `${version}/${key}`;
  const fingerprint = fingerprintOf(request);
  const saved = store.savedAnswers.find(owner, id);
  if (saved && !isStale(saved)) {
    if (saved.fingerprint !== fingerprint) {
      throw invalid(`The idempotency key '${key}' was already used with different parameters.`, {
        type: 'idempotency_error',
      });
    }
    return { status: saved.status, body: JSON.parse(saved.body) as object, isReplay: true };
  }

  const save = (status: number, body: object): Answer => {
    store.savedAnswers.put({
      id,
      owner,
      created: realTime(),
      version,
      fingerprint,
      status,
      body: JSON.stringify(body),
    });
    return { status, body };
  };
  try {
    const fault = version === 'v1' && faults.takeStoredFailure(request.path);
    if (!fault) return store.transact(() => save(200, work()));
    if (fault.carryOut) store.transact(work);
    throw new ApiError(500, 'The sandbox was told to fail this request.', { type: 'api_error' });
  } catch (error) {
    if (version === 'v2' || !(error instanceof ApiError)) throw error;
    return store.transact(() => save(error.status, error.toBody()));
  }
}

export function forgetStaleAnswers({ savedAnswers }: Store): void {
  const saved = Object.keys(RETENTION).flatMap((version) => savedAnswers.where('version', version));
  for (const answer of saved.filter(isStale)) savedAnswers.remove(answer);
}

function isStale({ created, version }: SavedAnswerRow): boolean {
  return created + RETENTION[version] <= realTime();
}

function fingerprintOf({ path, input }: KeyedRequest): string {
  const inKeyOrder = (_key: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return createHash('sha256')
    .update(JSON.stringify({ path, input }, inKeyOrder))
    .digest('base64url');
}
