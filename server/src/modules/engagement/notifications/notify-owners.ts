import type { Deps } from '../../../infra/deps';
import { type Email, queueMail } from '../../core';
import { listOwners } from '../../people';

interface OwnerEmail {
  key: string;
  /** Receives the URL of the owner's dashboard page at `path`. */
  write: (url: string) => Email;
  path: string;
}

export async function notifyOwners(deps: Deps, { key, path, write }: OwnerEmail): Promise<void> {
  const url = `${deps.publicUrl}/admin${path}`;
  for (const to of await listOwners(deps.db)) {
    await queueMail(deps, deps.db, { key: `${key}:${to.id}`, to, write: () => write(url) });
  }
}
