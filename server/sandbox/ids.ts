import { randomBytes } from 'node:crypto';
import type { Sandbox } from './context';
import type { Row } from './store/table';

/** Unguessable, as a hosted page's address is all that guards it. */
export function newId(prefix: string): string {
  return `${prefix}_${randomBytes(12).toString('hex')}`;
}

/** What every new row starts with. */
export function newRow({ clock }: Sandbox, prefix: string, owner: string): Row {
  return { id: newId(prefix), owner, created: clock.now() };
}
