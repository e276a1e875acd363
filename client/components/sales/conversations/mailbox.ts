import type { ConversationSide, RouteName } from '@markethall/shared';
import { createContext, use } from 'react';
import type { AnyInput, RouteInput } from '@/lib/api/request';

type BuyersRoute = Exclude<
  Extract<RouteName, `${'GET' | 'POST'} /conversations${string}`>,
  'POST /conversations'
>;

/** One side's conversations: where their pages and their routes are. */
export interface Mailbox {
  side: ConversationSide;
  href: string;
  /** The buyer's route and its input, or this side's twin of them. */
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
      // Twins take and answer the same, so the buyer's name can stand for all in the types.
      const twin = name.replace(' ', ` ${prefix}`) as typeof name;
      return [twin, { ...input, params: { ...params, sellerId } }];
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
