import type { Marketplace, RouteName, RouteResponse, Viewer } from '@markethall/shared';
import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { Agent, get } from 'node:http';
import { json } from 'node:stream/consumers';
import { cache } from 'react';
import { hasStatus } from './errors';
import { describeRequest, type RouteArguments, toApiError } from './request';

// The timeout is shorter than the server's, so we never reuse a connection that it is closing.
const agent = new Agent({ keepAlive: true, timeout: 4000 });

/**
 * Calls the API during server rendering, with the visitor's cookies. Reading the headers also stops
 * Next from prerendering the page at build time.
 */
export async function load<Name extends RouteName & `GET ${string}`>(
  name: Name,
  ...[input]: RouteArguments<Name>
): Promise<RouteResponse<Name>> {
  const visitor = await headers();
  const { url, headers: own } = describeRequest(name, input ?? {});
  for (const header of ['cookie', 'accept-language']) {
    const value = visitor.get(header);
    if (value) own[header] = value;
  }
  const { status, body } = await getJson(`${process.env.MARKETHALL_API_ORIGIN}${url}`, own);
  if (status >= 400) throw toApiError(status, body);
  return body as RouteResponse<Name>;
}

/** Uses `node:http`, because Next's patched `fetch` takes longer than the API call itself. */
function getJson(
  url: string,
  sent: Record<string, string>,
): Promise<{ status: number; body: unknown }> {
  return new Promise((resolve, reject) => {
    get(url, { headers: sent, agent }, (response) => {
      json(response).then((body) => resolve({ status: response.statusCode ?? 500, body }), reject);
    }).on('error', reject);
  });
}

/** Pass to `.catch` to show the 404 page when the URL names a missing or malformed resource. */
export function orNotFound(error: unknown): never {
  if (hasStatus(error, 400, 404, 422)) notFound();
  throw error;
}

export const loadMarketplace = cache((): Promise<Marketplace> => load('GET /marketplace'));

export const loadViewer = cache((): Promise<Viewer> => load('GET /me'));
