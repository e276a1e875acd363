import type { Row, Table } from './store/table';

interface Details {
  type?: 'invalid_request_error' | 'idempotency_error' | 'api_error' | 'card_error';
  code?: string;
  decline_code?: string;
  param?: string;
}

/** An error response in Stripe's format. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }

  toBody(): { error: Details & { message: string } } {
    return { error: { type: 'invalid_request_error', ...this.details, message: this.message } };
  }
}

export function invalid(message: string, details?: Details): ApiError {
  return new ApiError(400, message, details);
}

/** Stripe returns 404 for an unknown id in the path, and 400 for one in a parameter (`param`). */
export function missing(noun: string, id: string, param?: string): ApiError {
  return new ApiError(param ? 400 : 404, `No such ${noun}: '${id}'`, {
    code: 'resource_missing',
    param: param ?? 'id',
  });
}

/** Returns the row, or throws `resource_missing` if it does not exist or is on another account. */
export function mustFind<R extends Row>(
  table: Pick<Table<R>, 'name' | 'find'>,
  owner: string,
  id: string,
  param?: string,
): R {
  const row = table.find(owner, id);
  if (!row) throw missing(table.name.replace(/s$/, ''), id, param);
  return row;
}

/** Converts any error to an ApiError. Unexpected errors are bugs in the sandbox, so are logged. */
export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  // Express sets a 4xx status on the error when it cannot parse a body or path.
  if (error instanceof Error && 'status' in error && Number(error.status) < 500) {
    return new ApiError(Number(error.status), `The request could not be parsed: ${error.message}.`);
  }
  console.error(error);
  return new ApiError(500, 'An unexpected error occurred. See the sandbox logs for details.', {
    type: 'api_error',
  });
}
