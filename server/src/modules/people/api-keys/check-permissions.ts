import { type ApiKeyChange, SCOPES } from '@markethall/shared';
import { invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';
import type { ApiKeyRow } from './tables';

type Permissions = Pick<ApiKeyChange, 'scopes' | 'origins'>;

/** Rejects scopes or origins that this kind of key cannot have, and removes duplicates. */
export function checkPermissions(
  { kind, sellerId }: Pick<ApiKeyRow, 'kind' | 'sellerId'>,
  { scopes, origins }: Permissions,
): Permissions {
  if (kind === 'secret' && origins) throw invalidField('origins', say('apiKeys.noOrigins'));
  if (kind === 'publishable' && scopes) throw invalidField('scopes', say('apiKeys.noScopes'));
  if (sellerId && scopes?.some((scope) => scope.startsWith('marketplace:'))) {
    throw invalidField('scopes', say('apiKeys.ownersScope'));
  }
  return {
    scopes: scopes && SCOPES.filter((scope) => scopes.includes(scope)),
    origins: origins && [...new Set(origins)],
  };
}
