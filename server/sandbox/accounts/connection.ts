import { z } from 'zod';
import { operation } from '../api/operation';
import { APPLICATION, PLATFORM, type Sandbox } from '../context';
import { ApiError, mustFind } from '../errors';
import { emit } from '../webhooks/events';

export const connectionControl = operation(
  'post',
  '/accounts/:id/connection',
  z.strictObject({ connected: z.boolean() }),
  ({ sandbox, id }, { connected }) => {
    const { accounts } = sandbox.store;
    accounts.update(mustFind(accounts, PLATFORM, id), { isDisconnected: !connected });
    emit(sandbox, id, `account.application.${connected ? 'authorized' : 'deauthorized'}`, {
      id: APPLICATION,
      object: 'application',
      name: 'Marketplace',
    });
    return { id, connected };
  },
);

export function noAccessTo(id: string): ApiError {
  return new ApiError(
    403,
    `The provided key does not have access to account '${id}' (or that account does not exist).`,
    { code: 'account_invalid' },
  );
}

export function checkConnected({ store }: Sandbox, id: string): void {
  if (store.accounts.get(id)?.isDisconnected) throw noAccessTo(id);
}
