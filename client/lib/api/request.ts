import type {
  Problem,
  RouteBody,
  RouteName,
  RouteParams,
  RouteQuery,
  RouteResponse,
} from '@markethall/shared';
import { translate } from '../i18n/translate';
import { type Query, withQuery } from '../urls';
import { ApiError } from './errors';
import { withFreshSignIn } from './fresh-sign-in';
import { type OnProgress, sendWithProgress } from './send-with-progress';

interface Extras {
  file?: File;
  onProgress?: OnProgress;
  orderToken?: string;
  apiKey?: string;
  idempotencyKey?: string;
}

/** A route's input, derived from its declaration. */
export type RouteInput<Name extends RouteName> = Extras &
  (keyof RouteParams<Name> extends never ? unknown : { params: RouteParams<Name> }) &
  (RouteQuery<Name> extends undefined ? unknown : { query?: Partial<RouteQuery<Name>> }) &
  (RouteBody<Name> extends undefined ? unknown : { body: RouteBody<Name> });

/** The input can be left out when a route needs none. */
export type RouteArguments<Name extends RouteName> =
  Extras extends RouteInput<Name> ? [input?: RouteInput<Name>] : [input: RouteInput<Name>];

export interface AnyInput extends Extras {
  params?: Record<string, string>;
  query?: Query;
  body?: object;
}

/**
 * Calls a route without type-checking the input. The typed wrappers, such as `callApi`, do that.
 */
export async function request<Name extends RouteName>(
  name: Name,
  input: AnyInput = {},
): Promise<RouteResponse<Name>> {
  return (await (await getResponse(name, input)).json()) as RouteResponse<Name>;
}

/** Returns the raw response, or throws an `ApiError` if its status is an error. */
export async function getResponse(
  name: RouteName,
  input: AnyInput,
  signal?: AbortSignal,
): Promise<Response> {
  const { method, url, headers } = describeRequest(name, input);
  const init = { method, headers, body: bodyOf(input), signal };
  const { onProgress } = input;
  const response = await (onProgress
    ? withFreshSignIn(() => sendWithProgress(url, init, onProgress))
    : send(url, init));
  if (!response.ok) throw toApiError(response.status, await response.json().catch(() => null));
  return response;
}

export function describeRequest(
  name: RouteName,
  input: AnyInput,
): { method: string; url: string; headers: Record<string, string> } {
  const [method = 'GET', pattern = ''] = name.split(' ');
  const path = pattern.replace(/:(\w+)/g, (_, key: string) =>
    encodeURIComponent(input.params?.[key] ?? ''),
  );

  const headers: Record<string, string> = {};
  if (input.orderToken) headers['order-token'] = encodeURIComponent(input.orderToken);
  if (input.apiKey) headers.authorization = `Bearer ${encodeURIComponent(input.apiKey)}`;
  if (input.idempotencyKey) headers['idempotency-key'] = input.idempotencyKey;
  if (input.body && !input.file) headers['content-type'] = 'application/json';
  return { method, url: withQuery(`/api/v1${path}`, input.query), headers };
}

export function toApiError(status: number, body: unknown): ApiError {
  const problem = body as Partial<Problem> | null;
  return new ApiError(
    problem?.detail ?? translate('problems.unexpected'),
    status,
    problem?.errors,
    problem?.code,
    problem?.previous,
  );
}

/** Sends a request, and retries it after prompting the user if it needs a recent sign-in. */
export function send(url: string, init: RequestInit): Promise<Response> {
  return withFreshSignIn(() => sendOnce(url, init));
}

/** Wraps `fetch` so that a network failure becomes a translated `ApiError`. */
export function sendOnce(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, { cache: 'no-store', ...init }).catch(() => {
    throw new ApiError(translate('problems.unreachable'));
  });
}

function bodyOf({ body, file }: AnyInput): FormData | string | undefined {
  if (!file) return body && JSON.stringify(body);
  const form = new FormData();
  for (const [key, value] of Object.entries(body ?? {})) form.set(key, String(value));
  form.set('file', file);
  return form;
}
