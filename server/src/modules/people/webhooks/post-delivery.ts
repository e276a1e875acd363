import type { WebhookAttempt } from '@markethall/shared';
import type { IncomingMessage } from 'node:http';
import type { Deps } from '../../../infra/deps';
import { AddressRefused, requestWithin } from '../../../infra/net/network';
import { toUnixTime } from '../../../infra/time';
import { signaturesOf } from './secrets';
import type { DeliveryRow, EndpointRow } from './tables';

export const TIMEOUT_MS = 15_000;
const MAX_RESPONSE_BYTES = 1000;

type Outcome = Pick<WebhookAttempt, 'httpStatus' | 'problem' | 'answer'>;
type Problem = NonNullable<WebhookAttempt['problem']>;

/** Makes one delivery attempt and returns its result. It never throws, and stores nothing. */
export async function postDelivery(
  deps: Deps,
  endpoint: EndpointRow,
  delivery: DeliveryRow,
  at: Date,
): Promise<WebhookAttempt> {
  const started = performance.now();
  const outcome = await post(deps, endpoint, delivery, at);
  return {
    at: at.toISOString(),
    milliseconds: Math.round(performance.now() - started),
    ...outcome,
  };
}

async function post(
  deps: Deps,
  endpoint: EndpointRow,
  delivery: DeliveryRow,
  at: Date,
): Promise<Outcome> {
  const { network, allowsPlainHttp } = deps.webhookReach;
  const url = new URL(endpoint.url);
  if (url.protocol === 'http:' && !allowsPlainHttp) return noResponse('not_allowed');
  const signatures = signaturesOf(deps, endpoint, delivery, at);
  if (signatures.length === 0) return noResponse('secret');

  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Markethall',
    'webhook-id': delivery.id,
    'webhook-timestamp': toUnixTime(at),
    'webhook-signature': signatures.join(' '),
  };
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const request = { method: 'POST', headers, body: delivery.body, signal };
    const response = await requestWithin(network, url, request);
    const httpStatus = response.statusCode ?? 0;
    return { httpStatus, problem: problemOfStatus(httpStatus), answer: await readStart(response) };
  } catch (error) {
    return noResponse(signal.aborted ? 'timeout' : problemOfError(error));
  }
}

function noResponse(problem: Problem): Outcome {
  return { httpStatus: null, problem, answer: '' };
}

function problemOfStatus(status: number): Problem | null {
  if (status >= 200 && status < 300) return null;
  return status >= 300 && status < 400 ? 'redirect' : 'status';
}

function problemOfError(error: unknown): Problem {
  if (error instanceof AddressRefused) return 'not_allowed';
  const { code = '' } = error as NodeJS.ErrnoException;
  return /CERT|SIGNATURE|TLS|SSL/.test(code) ? 'certificate' : 'unreachable';
}

async function readStart(response: IncomingMessage): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      start = Buffer.concat([start, chunk]);
      if (start.length >= MAX_RESPONSE_BYTES) break;
    }
  } catch {
    // The status code decides the result, so an unreadable body does not matter.
  }
  return start.subarray(0, MAX_RESPONSE_BYTES).toString().replaceAll('\0', '');
}
