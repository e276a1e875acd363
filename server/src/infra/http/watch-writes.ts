import type { RouteDeclaration } from '@markethall/shared';
import type { Deps } from '../deps';
import type { CallingKey, User } from './handler';

/** A write by the owner or a shop's team member, after its access check and validation. */
export interface Write {
  name: string;
  route: RouteDeclaration;
  user: User;
  apiKey: CallingKey | null;
  params: Partial<Record<string, string | string[]>>;
  body: unknown;
}

/**
 * Runs before a write. The function that it returns is called with the result if the write
 * succeeds.
 */
export type WriteWatcher = (
  deps: Deps,
  write: Write,
) => Promise<(result: unknown) => Promise<void>>;

export function isWatched(name: string, { access, audit }: RouteDeclaration): boolean {
  const isForStaff = access === 'owner' || access === 'shop-member';
  return isForStaff && !name.startsWith('GET ') && audit !== false;
}

export async function underWatch(
  deps: Deps,
  watchers: WriteWatcher[],
  write: Write,
  work: () => Promise<unknown>,
): Promise<unknown> {
  const followUps = await Promise.all(watchers.map((watch) => watch(deps, write)));
  const result = await work();
  for (const followUp of followUps) {
    // The write has succeeded, so an error response would make the caller repeat it.
    await followUp(result).catch((error: unknown) => {
      const facts = { err: error, route: write.name, user: write.user.id };
      deps.log.error(facts, 'A change succeeded but could not be recorded in the audit log');
    });
  }
  return result;
}
