import type { ConversationSide, RouteName } from '@markethall/shared';
import { createContext, use } from 'react';
import type { AnyInput, RouteInput } from '@/lib/api/request';

type BuyersRoute = Exclude<
  Extract<RouteName, `${'GET' | 'POST'} /conversations${string}`>,
  'POST /conversations'
>;

/** The page and API paths of the conversations of one side: buyer, shop or marketplace owner. */
export interface Mailbox {
  side: ConversationSide;
  href: string;
  /** Maps a buyer's route and its input to this side's equivalent. */
  route: <Name extends BuyersRoute>(
    name: Name,
    input: RouteInput<Name>,
  ) => [Name, RouteInput<Name>];
  fileUrl: (conversationId: string, messageId: string) => string;
}

export function mailboxOf(side: ConversationSide, sellerId = ''): Mailbox {
  const prefix = { buyer: '', shop: '/sellers/:sellerId', owner: '/admin' }[side];
  const apiPath = `/api/v1${prefix.replace(':sellerId', sellerId)}`;
  return {
    side,
    href: { buyer: '/account/messages', shop: '/seller/messages', owner: '/admin/messages' }[side],
    route: (name, input) => {
      const { params }: AnyInput = input;
      // All three sides' routes have the same input and response, so the buyer's route can type
      // them all.
      const equivalent = name.replace(' ', ` ${prefix}`) as typeof name;
      return [equivalent, { ...input, params: { ...params, sellerId } }];
    },
    fileUrl: (conversationId, messageId) =>
      `${apiPath}/conversations/${conversationId}/files/${messageId}`,
  };
}

export const MailboxContext = createContext<Mailbox | null>(null);

export function useMailbox(): Mailbox {
  const mailbox = use(MailboxContext);
  if (!mailbox) throw new Error('useMailbox needs an Inbox above it.');
  return mailbox;
}
