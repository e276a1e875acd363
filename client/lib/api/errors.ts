import type { FieldError } from '@markethall/shared';

/** A failure whose message is fit to show, with what is wrong in each field of a form. */
export class ApiError extends Error {
  constructor(
    message: string,
    /** The HTTP status, or 0 when no answer came or no request was sent. */
    readonly status = 0,
    readonly fields: FieldError[] = [],
  ) {
    super(message);
  }
}

export const UNEXPECTED = 'Something went wrong on our side. Try again in a moment.';
export const UNREACHABLE =
  'The marketplace cannot be reached. Check your connection and try again.';

export function invalidFields(fields: FieldError[]): ApiError {
  return new ApiError('Check the marked fields.', 0, fields);
}

export function messageOf(error: unknown): string {
  return error instanceof ApiError ? error.message : UNEXPECTED;
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof ApiError && statuses.includes(error.status);
}
