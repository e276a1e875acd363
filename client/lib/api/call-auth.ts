import { say } from '../i18n/say';
import { ApiError } from './errors';
import { send, sendOnce } from './request';

interface Refusal {
  message?: string;
  field?: string;
  detail?: string;
}

/**
 * Calls /api/auth, with a POST if there is a body. The user may be asked to sign in again first.
 */
export function callAuth<Answer = unknown>(path: string, body?: object): Promise<Answer> {
  return call(send, path, body);
}

/** Like `callAuth`, but never prompts for a sign-in, because these calls are the sign-in itself. */
export function callSignIn<Answer = unknown>(path: string, body?: object): Promise<Answer> {
  return call(sendOnce, path, body);
}

async function call<Answer>(sender: typeof send, path: string, body?: object): Promise<Answer> {
  const post = body && {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await sender(`/api/auth/${path}`, post ?? {});
  if (response.ok) return (await response.json()) as Answer;

  const refusal = (await response.json().catch(() => ({}))) as Refusal;
  const message = refusal.message ?? refusal.detail ?? say('problems.unexpected');
  const fields = refusal.field ? [{ path: refusal.field, message }] : [];
  throw new ApiError(message, response.status, fields);
}
