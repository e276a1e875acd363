import type { Request } from 'express';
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
export function ownerOf({ store }: Sandbox, request: Request): string {
  const owner = request.get('stripe-account') || request.get('stripe-context') || PLATFORM;
  if (owner !== PLATFORM && !store.accounts.get(owner)) {
    throw new ApiError(
      403,
      `The provided key does not have access to account '${owner}' (or that account does not exist).`,
      { code: 'account_invalid' },
    );
  }
  return owner;
}
