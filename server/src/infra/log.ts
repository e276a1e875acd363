import { type DestinationStream, pino, stdSerializers, type Logger } from 'pino';
import { withoutQueryParameters } from './errors';
import { redact } from './redact';

export type { Logger };

/** Logs to standard output unless given another destination. */
export function createLogger(level: string, destination?: DestinationStream): Logger {
  const serializers = {
    msg: redact,
    err: (error: unknown) => describe(withoutQueryParameters(error)),
  };
  return pino({ level, serializers }, destination);
}

/**
 * Logs only these fields, because others on a database or Stripe error can contain personal data.
 */
function describe(error: Error): object {
  const { type, message, stack } = stdSerializers.err(error);
  const code = 'code' in error ? error.code : undefined;
  return { type, message: redact(message), stack: redact(stack), code };
}
