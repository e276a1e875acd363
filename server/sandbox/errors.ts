import type { Row, Table } from './store/table';

interface Details {
  type?: 'invalid_request_error' | 'idempotency_error' | 'api_error' | 'card_error';
  code?: string;
  decline_code?: string;
  param?: string;
}

/** A refusal, in the shape that Stripe gives it. */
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

/** Stripe responds with 404 for an id in the path, and 400 for one in the parameter `param`. */
export function missing(noun: string, id: string, param?: string): ApiError {
  return new ApiError(param ? 400 : 404, `No such ${noun}: '${id}'`, {
    code: 'resource_missing',
    param: param ?? 'id',
  });
}

/** Another account's row is reported as missing, like one that does not exist. */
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

/** Reports what was not a refusal, since that is a bug in the sandbox. */
export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  // Express marks a body or a path that it cannot read with a 4xx status.
  if (error instanceof Error && 'status' in error && Number(error.status) < 500) {
    return new ApiError(Number(error.status), `The request cannot be read: ${error.message}.`);
  }
  console.error(error);
  return new ApiError(500, 'The sandbox failed. Its output says why.', { type: 'api_error' });
}
