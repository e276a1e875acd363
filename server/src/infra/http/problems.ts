import { ERROR_STATUSES, isRetryable, type Problem } from '@markethall/shared';
import type { ErrorRequestHandler } from 'express';
import { STATUS_CODES } from 'node:http';
import Stripe from 'stripe';
import { EditConflict } from '../edits/merge-edit';
import { AppError, RateLimited } from '../errors';
import type { Logger } from '../log';
import { isOutage } from '../outage';
import { isRefusal, lostAccountOf, messageOf } from '../stripe/client';
import { say } from '../words';
import { factsOf } from './observe';

/** These statuses are logged because they can indicate abuse. */
const LOGGED_STATUSES = [401, 403, 413, 429];

/**
 * Responds to every error with an RFC 9457 problem, and logs those that the caller did not cause.
 */
export function handleErrors(log: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const fields = factsOf(request, response);
    if (response.headersSent) {
      // Express's default handler would print the error without redacting it.
      log.error({ err: error, ...fields }, 'A request failed after its response had started');
      return void response.destroy();
    }

    const { code, message, errors } = toAppError(error);
    const status = ERROR_STATUSES[code];
    const isWaiting = error instanceof AppError && code === 'not_ready';
    if (!isWaiting && (status >= 500 || code === 'stripe_refused')) {
      log.error({ err: error, ...fields }, 'A request failed');
    } else if (LOGGED_STATUSES.includes(status) || code === 'invalid_signature') {
      log.info({ ...fields, code }, 'A request was refused');
    }

    if (error instanceof RateLimited) response.set('Retry-After', String(error.retryAfterSeconds));
    const problem: Problem = {
      title: STATUS_CODES[status] ?? 'Error',
      status,
      code,
      detail: message,
      retryable: isRetryable(code),
      requestId: fields.requestId,
      errors,
      previous: error instanceof EditConflict ? error.previous : undefined,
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
  if (lostAccountOf(error)) return new AppError('step_not_possible', say('sellers.disconnected'));
  if (error instanceof Stripe.errors.StripePermissionError)
    return new AppError('stripe_refused', say('http.stripeRefused'));
  if (error instanceof Stripe.errors.StripeError) {
    return new AppError('stripe_unavailable', say('http.stripeUnavailable'));
  }

  if (isOutage(error)) return new AppError('not_ready', say('http.outage'));

  // Express and its body parsers mark the caller's mistakes with a status.
  if (error instanceof Error && 'status' in error && Number(error.status) < 500) {
    return error.status === 413 && 'limit' in error
      ? new AppError('too_large', say('http.requestTooLarge', { bytes: Number(error.limit) }))
      : new AppError('malformed_request', say('http.unreadable', { message: error.message }));
  }
  return new AppError('internal_error', say('http.ourFault'));
}
