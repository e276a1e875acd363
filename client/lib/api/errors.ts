import type { ErrorCode, FieldError, Problem } from '@markethall/shared';
import { translate } from '../i18n/translate';

/**
 * An error whose message is safe to show to the user, with any errors for individual form fields.
 */
export class ApiError extends Error {
  constructor(
    message: string,
    /** The HTTP status, or 0 if there was no response or no request was sent. */
    readonly status = 0,
    readonly fields: FieldError[] = [],
    readonly code?: ErrorCode,
    readonly previous?: Problem['previous'],
  ) {
    super(message);
  }
}

export function invalidFields(fields: FieldError[]): ApiError {
  return new ApiError(translate('problems.checkFields'), 0, fields);
}

export function messageOf(error: unknown): string {
  return error instanceof ApiError ? error.message : translate('problems.unexpected');
}

export function isEditConflict(error: unknown): error is ApiError {
  return error instanceof ApiError && error.code === 'edit_conflict';
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof ApiError && statuses.includes(error.status);
}
