import { pino, stdSerializers, type Logger } from 'pino';
import { withoutQueryParameters } from './errors';

export type { Logger };

export function createLogger(level: string): Logger {
  return pino({
    level,
    serializers: { err: (error: unknown) => describe(withoutQueryParameters(error)) },
  });
}

/** Only these fields: a database's or Stripe's error carries people's data in its others. */
function describe(error: Error): object {
  const { type, message, stack } = stdSerializers.err(error);
  return { type, message, stack, code: 'code' in error ? error.code : undefined };
}
