import { randomBytes } from 'node:crypto';
import type { Sandbox } from './context';
import type { Row } from './store/table';

/** Ids must be unguessable, because a hosted page is protected only by its URL. */
export function newId(prefix: string): string {
  return `${prefix}_${randomBytes(12).toString('hex')}`;
}

/** The fields common to every new row. */
export function newRow({ clock }: Sandbox, prefix: string, owner: string): Row {
  return { id: newId(prefix), owner, created: clock.now() };
}
