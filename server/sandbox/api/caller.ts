import type { Request } from 'express';
import { checkConnected, noAccessTo } from '../accounts/connection';
import { PLATFORM, type Sandbox } from '../context';
import { ApiError } from '../errors';
import { SANDBOX_SECRET_KEY } from '../options';

export function requireKey(request: Request): void {
  const [scheme, credentials = ''] = (request.get('authorization') ?? '').split(' ');
  const key =
    scheme === 'Basic'
      ? Buffer.from(credentials, 'base64').toString().replace(/:$/, '')
      : credentials;
  if (key !== SANDBOX_SECRET_KEY) {
    throw new ApiError(401, `Invalid API key. The sandbox only accepts ${SANDBOX_SECRET_KEY}.`);
  }
}

/** The account that a request acts on. */
export function ownerOf(sandbox: Sandbox, request: Request): string {
  const owner = request.get('stripe-account') || request.get('stripe-context') || PLATFORM;
  if (owner !== PLATFORM && !sandbox.store.accounts.get(owner)) throw noAccessTo(owner);
  checkConnected(sandbox, owner);
  return owner;
}
