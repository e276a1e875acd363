import type { RouteName, RouteResponse } from '@markethall/shared';
import { ApiError } from './errors';
import { type AnyInput, request, type RouteArguments, type RouteInput } from './request';

export function callApi<Name extends RouteName>(
  name: Name,
  ...[input]: RouteArguments<Name>
): Promise<RouteResponse<Name>> {
  return request(name, input);
}

const pendingKeys = new Map<string, string>();

/**
 * Sends a POST with an idempotency key. If the response is lost, a retry reuses the key, so the
 * resource is created only once.
 */
export async function createOnce<Name extends RouteName & `POST ${string}`>(
  name: Name,
  input: RouteInput<Name>,
): Promise<RouteResponse<Name>> {
  const { file, params, body, onProgress, apiKey }: AnyInput = input;
  const fingerprint = JSON.stringify([name, params, body, file?.name, file?.size]);
  const idempotencyKey = pendingKeys.get(fingerprint) ?? randomKey();
  pendingKeys.set(fingerprint, idempotencyKey);

  const response = await request(name, {
    file,
    params,
    body,
    onProgress,
    apiKey,
    idempotencyKey,
  }).catch((error: unknown) => {
    // This error tells the user to check what was created first, so their next try gets a new key.
    if (error instanceof ApiError && error.code === 'idempotency_key_reused')
      pendingKeys.delete(fingerprint);
    throw error;
  });
  pendingKeys.delete(fingerprint);
  return response;
}

/** `crypto.randomUUID` is not available on pages served over plain HTTP. */
export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
