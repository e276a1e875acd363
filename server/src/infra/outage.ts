import { withoutQueryParameters } from './errors';

/** A service that we depend on is temporarily unavailable. */
export class Outage extends Error {
  override name = 'Outage';
}

/**
 * Network and disk errors, then PostgreSQL's codes for a lost connection, no resources and a
 * restart.
 */
const CODES =
  /^(ECONNRE(FUSED|SET)|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN|ENOSPC|08...|53...|57P0.)$/;

/** Errors without a code: the PostgreSQL driver's, and the S3 client's for a stalled download. */
const MESSAGES =
  /^(Connection terminated|timeout exceeded when|Client .* not queryable|@smithy.* socket timed out)/;

export function isOutage(thrown: unknown): boolean {
  const error = withoutQueryParameters(thrown);
  const code = 'code' in error ? String(error.code) : '';
  return error instanceof Outage || CODES.test(code) || MESSAGES.test(error.message);
}
