import { and, eq, inArray, or, sql } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { dropUnsentMail } from '../../core';
import { sellers } from '../../people';
import { removeFilesJob } from './files';
import { conversations, messages, participants } from './tables';

export const personalData: PersonalData = {
  /**
   * Exports their conversations as a buyer in full, and what they wrote for a shop or as the owner.
   */
  async export({ db }, user) {
    const theirs = db
      .select({ id: conversations.id })
      .from(conversations)
      .where(eq(conversations.buyerId, user.id));
    const rows = await db
      .select({
        conversationId: messages.conversationId,
        shop: sellers.name,
        from: messages.side,
        kind: messages.kind,
        text: messages.text,
        file: sql<string | null>`${messages.file} ->> 'name'`,
        sentAt: messages.createdAt,
      })
      .from(messages)
      .innerJoin(conversations, eq(conversations.id, messages.conversationId))
      .innerJoin(sellers, eq(sellers.id, conversations.sellerId))
      .where(or(eq(messages.authorId, user.id), inArray(messages.conversationId, theirs)))
      .orderBy(messages.conversationId, messages.number);
    return { messages: rows };
  },

  /** Messages written for a shop belong to the shop, and are kept without the author's name. */
  async erase({ jobs }, tx, user) {
    const closed = await tx
      .update(conversations)
      .set({ isClosed: true })
      .where(eq(conversations.buyerId, user.id))
      .returning({ id: conversations.id });
    if (closed.length === 0) return;

    const isTheirs = and(
      eq(messages.authorId, user.id),
      eq(messages.side, 'buyer'),
      inArray(messages.kind, ['text', 'file']),
    );
    const sent = await tx.select({ file: messages.file }).from(messages).where(isTheirs);
    await tx.update(messages).set({ kind: 'erased', text: '', file: null }).where(isTheirs);

    const closedIds = closed.map(({ id }) => id);
    await tx
      .update(participants)
      .set({ unread: 0, unreadFrom: null })
      .where(inArray(participants.conversationId, closedIds));
    // An unread-message email quotes the message and names the buyer.
    await dropUnsentMail(tx, closedIds);

    const ids = sent.flatMap(({ file }) => file?.id ?? []);
    if (ids.length > 0) await jobs.enqueue(tx, removeFilesJob, { ids });
  },
};
