import { DrizzleQueryError } from 'drizzle-orm';
import { invalidFields } from '../errors';

const UNIQUE_VIOLATION = '23505';

/** A `catch` handler that turns a unique violation into an `already_exists` error on `path`. */
export function refuseDuplicate(path: string, message: string): (error: unknown) => never {
  return (error) => {
    const cause = error instanceof DrizzleQueryError ? error.cause : undefined;
    if (cause && 'code' in cause && cause.code === UNIQUE_VIOLATION) {
      throw invalidFields([{ path, message }], 'already_exists');
    }
    throw error;
  };
}
