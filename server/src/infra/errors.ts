import type { ErrorCode, FieldError } from '@markethall/shared';
import { DrizzleQueryError } from 'drizzle-orm';
import type { Messages } from '../messages';
import { say } from './words';

export type Findable = keyof Messages['http']['notFound'];

/** An error that is shown to the caller. Its message gives the cause and what to do. */
export class AppError extends Error {
  override name = 'AppError';

  constructor(
    readonly code: ErrorCode,
    detail: string,
    readonly errors?: FieldError[],
  ) {
    super(detail);
  }
}

/** Its response includes a `Retry-After` header. */
export class RateLimited extends AppError {
  constructor(
    detail: string,
    readonly retryAfterSeconds: number,
  ) {
    super('rate_limited', detail);
  }
}

/** Also used for a resource that belongs to someone else, so that its existence stays private. */
export function notFound(what: Findable): AppError {
  return new AppError('not_found', say(`http.notFound.${what}`));
}

export function invalidFields(errors: FieldError[], code: ErrorCode = 'invalid_input'): AppError {
  const [first] = errors;
  const detail = errors.length === 1 && first ? first.message : say('fields.several');
  return new AppError(code, detail, errors);
}

export function invalidField(path: string, message: string): AppError {
  return invalidFields([{ path, message }]);
}

/**
 * Unwraps a Drizzle error, whose message lists query parameters that may be personal data. A
 * library may have wrapped it in another error.
 */
export function withoutQueryParameters(error: unknown): Error {
  for (let inner = error; inner instanceof Error; inner = inner.cause) {
    if (inner instanceof DrizzleQueryError) return inner.cause ?? new Error('A query failed.');
  }
  return error instanceof Error ? error : new Error(String(error));
}
