import { type ApiKeyChange, SCOPES } from '@markethall/shared';
import { invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';
import type { ApiKeyRow } from './tables';

type Rights = Pick<ApiKeyChange, 'scopes' | 'origins'>;

/** Rejects scopes or origins that this kind of key cannot have, and removes duplicates. */
export function checkRights(
  { kind, sellerId }: Pick<ApiKeyRow, 'kind' | 'sellerId'>,
  { scopes, origins }: Rights,
): Rights {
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
