import {
  type CreatedApiKey,
  DEFAULT_SCOPES,
  MAX_API_KEYS,
  type NewApiKey,
} from '@markethall/shared';
import { and, isNull } from 'drizzle-orm';
import { randomBytes } from 'node:crypto';
import { lockName, onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidField } from '../../../infra/errors';
import { requireRole } from '../../../infra/http/access';
import type { User } from '../../../infra/http/handler';
import { hashOfToken, newId } from '../../../infra/ids';
import { say } from '../../../infra/words';
import { queueMail } from '../../core';
import { lockTeam } from '../sellers/members';
import { getSeller, listOwnersOf } from '../sellers/queries';
import { checkPermissions } from './check-permissions';
import { isKeyOf, toApiKey } from './queries';
import { type ApiKeyRow, apiKeys } from './tables';

const PREFIXES = { secret: 'mh_sk_', publishable: 'mh_pk_' };

export async function createKey(
  deps: Deps,
  { sellerId, user }: { sellerId: string | null; user: User },
  { name, kind = 'secret', ...asked }: NewApiKey,
): Promise<CreatedApiKey> {
  const { scopes, origins } = checkPermissions({ kind, sellerId }, asked);
  if (kind === 'publishable' && !origins) throw invalidField('origins', say('fields.someOrigin'));
  const secret = PREFIXES[kind] + randomBytes(24).toString('hex');

  return deps.db.transaction(async (tx) => {
    await lockKeys(tx, sellerId, user);
    const active = await tx.$count(apiKeys, and(isKeyOf(sellerId), isNull(apiKeys.revokedAt)));
    if (active >= MAX_API_KEYS) {
      throw new AppError('limit_reached', say('apiKeys.tooMany', { max: MAX_API_KEYS }));
    }
    const values = {
      id: newId('key'),
      sellerId,
      makerId: user.id,
      kind,
      name,
      token: kind === 'secret' ? `${PREFIXES.secret}…${secret.slice(-4)}` : secret,
      tokenHash: hashOfToken(secret),
      scopes: scopes ?? (kind === 'secret' ? DEFAULT_SCOPES : []),
      origins: origins ?? [],
      createdAt: deps.now(),
    };
    const row = onlyRow(await tx.insert(apiKeys).values(values).returning());
    if (kind === 'secret') await mailOwners(deps, tx, row, user);
    return { ...toApiKey(row), secret };
  });
}

/** Rechecks the role under the team's lock, so that an owner being removed cannot create a key. */
async function lockKeys(tx: Transaction, sellerId: string | null, user: User): Promise<void> {
  if (!sellerId) return lockName(tx, "the owner's keys");
  const members = await lockTeam(tx, sellerId);
  requireRole(members.find(({ id }) => id === user.id)?.role, 'owner');
}

/** A key survives a password change, so owners must hear of one that an intruder creates. */
async function mailOwners(deps: Deps, tx: Transaction, key: ApiKeyRow, maker: User): Promise<void> {
  const { id, sellerId, name } = key;
  const shop = sellerId && (await getSeller(tx, sellerId)).name;
  const url = `${deps.publicUrl}/${sellerId ? 'seller' : 'admin'}/api-keys`;
  for (const owner of await listOwnersOf(tx, sellerId)) {
    await queueMail(deps, tx, {
      key: `api-key:${id}:${owner.id}`,
      to: owner,
      write: () => ({
        subject: say('apiKeys.mail.subject'),
        blocks: [
          {
            text: shop
              ? say('apiKeys.mail.forShop', { maker: maker.name, name, shop })
              : say('apiKeys.mail.forMarketplace', { maker: maker.name, name }),
          },
          { text: say('apiKeys.mail.ifUnexpected') },
          { button: say('apiKeys.mail.button'), url },
        ],
      }),
    });
  }
}
