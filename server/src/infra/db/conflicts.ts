import { DrizzleQueryError } from 'drizzle-orm';
import { invalidFields } from '../errors';

const UNIQUE_VIOLATION = '23505';

/** For a write's `catch`: says that `path` repeats what exists, if that is why the write failed. */
export function refuseDuplicate(path: string, message: string): (error: unknown) => never {
  return (error) => {
    const cause = error instanceof DrizzleQueryError ? error.cause : undefined;
    if (cause && 'code' in cause && cause.code === UNIQUE_VIOLATION) {
      throw invalidFields([{ path, message }], 'already_exists');
    }
    throw error;
  };
}
