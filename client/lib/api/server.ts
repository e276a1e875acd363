import type { Marketplace, RouteName, RouteResponse, Viewer } from '@markethall/shared';
import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { cache } from 'react';
import { hasStatus } from './errors';
import { request, type RouteArguments } from './request';

/** Reads from the API as the visitor. Reading the headers also keeps a page out of the build. */
export async function load<Name extends RouteName & `GET ${string}`>(
  name: Name,
  ...[input]: RouteArguments<Name>
): Promise<RouteResponse<Name>> {
  const visitor = await headers();
  return request(name, input, {
    origin: process.env.MARKETHALL_API_ORIGIN,
    cookie: visitor.get('cookie'),
    acceptLanguage: visitor.get('accept-language'),
  });
}

/** For `.catch`: an address that names nothing, or that the API cannot read, is a 404. */
export function orNotFound(error: unknown): never {
  if (hasStatus(error, 400, 404, 422)) notFound();
  throw error;
}

export const loadMarketplace = cache((): Promise<Marketplace> => load('GET /marketplace'));

export const loadViewer = cache((): Promise<Viewer> => load('GET /me'));
