import type { ErrorCode, FieldError } from '@markethall/shared';
import { say } from '../i18n/say';

/** A failure whose message is fit to show, with what is wrong in each field of a form. */
export class ApiError extends Error {
  constructor(
    message: string,
    /** The HTTP status, or 0 when no answer came or no request was sent. */
    readonly status = 0,
    readonly fields: FieldError[] = [],
    readonly code?: ErrorCode,
  ) {
    super(message);
  }
}

export function invalidFields(fields: FieldError[]): ApiError {
  return new ApiError(say('problems.checkFields'), 0, fields);
}

export function messageOf(error: unknown): string {
  return error instanceof ApiError ? error.message : say('problems.unexpected');
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof ApiError && statuses.includes(error.status);
}
