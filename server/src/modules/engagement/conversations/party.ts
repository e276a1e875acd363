import type { ConversationSide } from '@markethall/shared';
import { and, eq, type SQL } from 'drizzle-orm';
import type { Queryable, Transaction } from '../../../infra/db/database';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { type ConversationRow, conversations, participants } from './tables';

export const OWNERS_INBOX = 'owner';

/** A user, and the side of the conversation that they act for. */
export interface Party {
  userId: string;
  side: ConversationSide;
  inbox: string;
}

export function asBuyer(userId: string): Party {
  return { userId, side: 'buyer', inbox: userId };
}

export function asShop(userId: string, sellerId: string): Party {
  return { userId, side: 'shop', inbox: sellerId };
}

export function asOwner(userId: string): Party {
  return { userId, side: 'owner', inbox: OWNERS_INBOX };
}

/** Joins `conversations` to this party's participant row. */
export function isParticipant({ inbox }: Party): SQL | undefined {
  return and(eq(participants.conversationId, conversations.id), eq(participants.inbox, inbox));
}

export function foundConversation<Row>([row]: Row[]): Row {
  if (!row) throw new AppError('not_found', say('conversations.noSuchConversation'));
  return row;
}

function selectRow(db: Queryable, party: Party, id: string) {
  return db
    .select({ row: conversations })
    .from(conversations)
    .innerJoin(participants, isParticipant(party))
    .where(eq(conversations.id, id));
}

export async function getRow(db: Queryable, party: Party, id: string): Promise<ConversationRow> {
  return foundConversation(await selectRow(db, party, id)).row;
}

/** Every change to a conversation, its participants or its messages must hold this lock. */
export async function lockRow(tx: Transaction, party: Party, id: string): Promise<ConversationRow> {
  return foundConversation(await selectRow(tx, party, id).for('update', { of: conversations })).row;
}
