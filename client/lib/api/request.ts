import type {
  Problem,
  RouteBody,
  RouteName,
  RouteParams,
  RouteQuery,
  RouteResponse,
} from '@markethall/shared';
import { type Query, withQuery } from '../urls';
import { say } from '../i18n/say';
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

/** What a route takes, as its declaration says. */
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

interface Connection {
  origin?: string;
  cookie?: string | null;
  acceptLanguage?: string | null;
  signal?: AbortSignal;
}

/** Calls a route. Its callers hold the input to the route's declaration. */
export async function request<Name extends RouteName>(
  name: Name,
  input: AnyInput = {},
  connection: Connection = {},
): Promise<RouteResponse<Name>> {
  return (await (await getResponse(name, input, connection)).json()) as RouteResponse<Name>;
}

/** A refusal is thrown. */
export async function getResponse(
  name: RouteName,
  input: AnyInput,
  { origin = '', cookie, acceptLanguage, signal }: Connection = {},
): Promise<Response> {
  const [method, pattern = ''] = name.split(' ');
  const path = pattern.replace(/:(\w+)/g, (_, key: string) =>
    encodeURIComponent(input.params?.[key] ?? ''),
  );

  const headers = new Headers();
  // A page that asks its own server gains nothing by compression.
  if (origin) headers.set('accept-encoding', 'identity');
  if (cookie) headers.set('cookie', cookie);
  if (acceptLanguage) headers.set('accept-language', acceptLanguage);
  if (input.orderToken) headers.set('order-token', encodeURIComponent(input.orderToken));
  if (input.apiKey) headers.set('authorization', `Bearer ${encodeURIComponent(input.apiKey)}`);
  if (input.idempotencyKey) headers.set('idempotency-key', input.idempotencyKey);
  if (input.body && !input.file) headers.set('content-type', 'application/json');

  const url = withQuery(`${origin}/api/v1${path}`, input.query);
  const init = { method, headers, body: bodyOf(input), signal };
  const { onProgress } = input;
  const response = await (onProgress
    ? withFreshSignIn(() => sendWithProgress(url, init, onProgress))
    : send(url, init));
  if (!response.ok) {
    const problem = (await response.json().catch(() => null)) as Partial<Problem> | null;
    throw new ApiError(
      problem?.detail ?? say('problems.unexpected'),
      response.status,
      problem?.errors,
    );
  }
  return response;
}

/** Where the answer asks for a recent sign-in, it gets one from the user and sends again. */
export function send(url: string, init: RequestInit): Promise<Response> {
  return withFreshSignIn(() => sendOnce(url, init));
}

/** `fetch`, with a broken connection put in words. */
export function sendOnce(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, { cache: 'no-store', ...init }).catch(() => {
    throw new ApiError(say('problems.unreachable'));
  });
}

function bodyOf({ body, file }: AnyInput): FormData | string | undefined {
  if (!file) return body && JSON.stringify(body);
  const form = new FormData();
  for (const [key, value] of Object.entries(body ?? {})) form.set(key, String(value));
  form.set('file', file);
  return form;
}
