import type { RouteName, RouteResponse } from '@markethall/shared';
import { ApiError } from './errors';
import { type AnyInput, request, type RouteArguments, type RouteInput } from './request';

export function callApi<Name extends RouteName>(
  name: Name,
  ...[input]: RouteArguments<Name>
): Promise<RouteResponse<Name>> {
  return request(name, input);
}

const unansweredKeys = new Map<string, string>();

/** A POST that creates. Sent again after a lost answer, it has the same key, so it creates once. */
export async function createOnce<Name extends RouteName & `POST ${string}`>(
  name: Name,
  input: RouteInput<Name>,
): Promise<RouteResponse<Name>> {
  const { file, params, body, onProgress, apiKey }: AnyInput = input;
  const fingerprint = JSON.stringify([name, params, body, file?.name, file?.size]);
  const idempotencyKey = unansweredKeys.get(fingerprint) ?? randomKey();
  unansweredKeys.set(fingerprint, idempotencyKey);

  const answer = await request(name, {
    file,
    params,
    body,
    onProgress,
    apiKey,
    idempotencyKey,
  }).catch((error: unknown) => {
    // Its sender has been told to look first, so another try is meant as a new one.
    if (error instanceof ApiError && error.code === 'idempotency_key_reused')
      unansweredKeys.delete(fingerprint);
    throw error;
  });
  unansweredKeys.delete(fingerprint);
  return answer;
}

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
