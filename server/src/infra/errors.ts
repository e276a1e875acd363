import type { ErrorCode, FieldError } from '@markethall/shared';
import { DrizzleQueryError } from 'drizzle-orm';
import type { Messages } from '../messages';
import { say } from './words';

export type Findable = keyof Messages['http']['notFound'];

/** A refusal that the caller is meant to read: its message names the cause and what to do. */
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

/** A refusal that time will lift. Its answer carries `Retry-After`. */
export class RateLimited extends AppError {
  constructor(
    detail: string,
    readonly retryAfterSeconds: number,
  ) {
    super('rate_limited', detail);
  }
}

/** Also the answer for what belongs to someone else, so that its existence stays private. */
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
 * Drizzle's message lists the query's parameters, which may be personal; its cause does not.
 * A library may have wrapped it in an error of its own.
 */
export function withoutQueryParameters(error: unknown): Error {
  for (let inner = error; inner instanceof Error; inner = inner.cause) {
    if (inner instanceof DrizzleQueryError) return inner.cause ?? new Error('A query failed.');
  }
  return error instanceof Error ? error : new Error(String(error));
}
