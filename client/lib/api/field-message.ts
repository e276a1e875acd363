import { ApiError, messageOf } from './errors';

/** Returns the first field error, or else the general message, for requests made without a form. */
export function fieldMessageOf(error: unknown): string {
  return (error instanceof ApiError && error.fields[0]?.message) || messageOf(error);
}
