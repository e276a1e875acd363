import type { ConversationAction, ConversationSide } from '@markethall/shared';
import type { ConversationRow } from './tables';

/** Once the owner is called in, neither side can close the matter over the other's head. */
export function actionsFor(
  side: ConversationSide,
  { isClosed, hasOwner }: ConversationRow,
): ConversationAction[] {
  const toggle = isClosed ? 'reopen' : 'close';
  if (side === 'owner') return [toggle];
  return hasOwner ? [] : ['call_owner', toggle];
}
