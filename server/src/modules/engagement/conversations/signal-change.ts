import type { ConversationSide } from '@markethall/shared';
import { and, eq, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { signalUsers } from '../../../infra/live/signals';
import { shopMembers, users } from '../../people';
import { seats } from './tables';

/** Sends a live update to everyone in a conversation, or only to one side of it. */
export function signalChange(tx: Transaction, id: string, side?: ConversationSide): Promise<void> {
  const isTold = and(eq(seats.conversationId, id), side && eq(seats.side, side));
  const userIds = sql`
    select ${seats.inbox} from ${seats} where ${isTold} and ${seats.side} = 'buyer'
    union
    select ${shopMembers.userId} from ${shopMembers}
    join ${seats} on ${seats.inbox} = ${shopMembers.sellerId} where ${isTold}
    union
    select ${users.id} from ${users}
    where ${users.isOwner} and exists (select from ${seats} where ${isTold} and ${seats.side} = 'owner')`;
  return signalUsers(tx, userIds, { type: 'conversation', id });
}
