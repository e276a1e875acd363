import { translate } from '../i18n/translate';
import { ApiError } from './errors';
import { send, sendOnce } from './request';

interface AuthError {
  message?: string;
  field?: string;
  detail?: string;
}

/**
 * Calls /api/auth, with a POST if there is a body. The user may be asked to sign in again first.
 */
export function callAuth<Result = unknown>(path: string, body?: object): Promise<Result> {
  return call(send, path, body);
}

/** Like `callAuth`, but never prompts for a sign-in, because these calls are the sign-in itself. */
export function callSignIn<Result = unknown>(path: string, body?: object): Promise<Result> {
  return call(sendOnce, path, body);
}

async function call<Result>(sender: typeof send, path: string, body?: object): Promise<Result> {
  const post = body && {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await sender(`/api/auth/${path}`, post ?? {});
  if (response.ok) return (await response.json()) as Result;

  const error = (await response.json().catch(() => ({}))) as AuthError;
  const message = error.message ?? error.detail ?? translate('problems.unexpected');
  const fields = error.field ? [{ path: error.field, message }] : [];
  throw new ApiError(message, response.status, fields);
}
