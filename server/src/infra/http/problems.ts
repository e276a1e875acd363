import { ERROR_STATUSES, isRetryable, type Problem } from '@markethall/shared';
import type { ErrorRequestHandler } from 'express';
import { STATUS_CODES } from 'node:http';
import Stripe from 'stripe';
import { AppError, RateLimited } from '../errors';
import type { Logger } from '../log';
import { isRefusal, messageOf } from '../stripe/client';
import { say } from '../words';
import { MAX_JSON_BYTES } from './input';

/** Answers every error as an RFC 9457 problem, and logs those that are not the caller's doing. */
export function answerProblems(log: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) return next(error);

    const { code, message, errors } = toAppError(error);
    const status = ERROR_STATUSES[code];
    const requestId = String(response.get('request-id'));
    if (code !== 'not_ready' && (status >= 500 || code === 'stripe_refused')) {
      log.error(
        { err: error, requestId, method: request.method, path: request.path },
        'A request failed',
      );
    }

    if (error instanceof RateLimited) response.set('Retry-After', String(error.retryAfterSeconds));
    const problem: Problem = {
      title: STATUS_CODES[status] ?? 'Error',
      status,
      code,
      detail: message,
      retryable: isRetryable(code),
      requestId,
      errors,
    };
    response.status(status).type('application/problem+json').json(problem);
  };
}

function toAppError(error: unknown): AppError {
  if (error instanceof AppError) return error;
  if (isRefusal(error)) {
    // Stripe's other messages name parameters and ids, which mean nothing to a buyer or seller.
    const isAboutAmount = error.code === 'amount_too_small' || error.code === 'amount_too_large';
    const detail = isAboutAmount
      ? say('http.stripeRefusedAmount', { reason: messageOf(error) })
      : say('http.stripeRefused');
    return new AppError('stripe_refused', detail);
  }
  if (error instanceof Stripe.errors.StripeError) {
    return new AppError('stripe_unavailable', say('http.stripeUnavailable'));
  }

  // Express and its body parsers mark the caller's mistakes with a status.
  if (error instanceof Error && 'status' in error && Number(error.status) < 500) {
    return error.status === 413
      ? new AppError(
          'too_large',
          say('http.requestTooLarge', { megabytes: MAX_JSON_BYTES / 1024 / 1024 }),
        )
      : new AppError('malformed_request', say('http.unreadable', { message: error.message }));
  }
  return new AppError('internal_error', say('http.ourFault'));
}
