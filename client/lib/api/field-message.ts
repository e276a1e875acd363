import { ApiError, messageOf } from './errors';

/** For a request that has no form to mark: what is wrong with its first field, else with it all. */
export function fieldMessageOf(error: unknown): string {
  return (error instanceof ApiError && error.fields[0]?.message) || messageOf(error);
}
