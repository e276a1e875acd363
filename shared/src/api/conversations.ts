import { z } from 'zod';
import { MAX_ATTACHMENT_BYTES, MAX_MESSAGE_LENGTH } from '../constants';
import { Download, Id, pageOf, PageQuery, requiredText, text, Time, wholeNumber } from './fields';
import { phrase } from './phrases';
import { Image } from './products';
import { forShopAndOwner, type Method, type RouteDeclaration, type RouteTable } from './route';
import { ShopName } from './sellers';

export const ConversationSide = z.enum(['buyer', 'shop', 'owner']);
export type ConversationSide = z.infer<typeof ConversationSide>;

export const ConversationAction = z.enum(['call_owner', 'close', 'reopen']);
export type ConversationAction = z.infer<typeof ConversationAction>;

export const Message = z.object({
  id: Id,
  /** Its place in the conversation: from 1, without gaps. */
  number: z.int(),
  /** An action takes its place among what was said. `erased` went with its author's account. */
  kind: z.enum(['text', 'file', 'erased', ...ConversationAction.options]),
  side: ConversationSide,
  /** Which of the reader's colleagues wrote it. Null for the reader's own, and for other sides'. */
  colleague: z.string().nullable(),
  text: z.string(),
  file: z
    .object({
      name: z.string(),
      size: z.int(),
      /** Null unless its content is a picture. */
      picture: z.object({ width: z.int(), height: z.int() }).nullable(),
    })
    .nullable(),
  /** The one that it was sent with. */
  key: z.string().nullable(),
  createdAt: Time,
});
export type Message = z.infer<typeof Message>;

export const Conversation = z.object({
  id: Id,
  shop: ShopName,
  /** Null once the buyer's account is deleted. */
  buyerName: z.string().nullable(),
  product: z
    .object({ id: Id, slug: z.string(), title: z.string(), image: Image.nullable() })
    .nullable(),
  /** A shop cannot open an order before it is confirmed, nor a buyer one placed as a guest. */
  order: z
    .object({ id: Id, sellerOrderId: Id, number: z.int(), canBeOpened: z.boolean() })
    .nullable(),
  isClosed: z.boolean(),
  hasOwner: z.boolean(),
  /** By the caller's side. */
  unread: z.int(),
  lastMessage: Message,
  /** What the caller can do now. */
  actions: z.array(ConversationAction),
});
export type Conversation = z.infer<typeof Conversation>;

export const Thread = z.object({ conversation: Conversation, messages: z.array(Message) });
export type Thread = z.infer<typeof Thread>;

const MessageNumber = wholeNumber(0, 1_000_000_000);
const NumberInQuery = z.coerce.number(phrase('number')).pipe(MessageNumber).optional();

export const ThreadQuery = z.object({
  after: NumberInQuery,
  before: NumberInQuery,
  limit: PageQuery.shape.limit,
});
export type ThreadQuery = z.infer<typeof ThreadQuery>;

export const ConversationsQuery = PageQuery.extend({ only: z.enum(['unread', 'open']).optional() });
export type ConversationsQuery = z.infer<typeof ConversationsQuery>;

/** Chosen by the sender. Sent again with the same key, a message is not added twice. */
const MessageKey = requiredText(64).optional();

export const NewMessage = z.strictObject({
  text: requiredText(MAX_MESSAGE_LENGTH),
  key: MessageKey,
});
export type NewMessage = z.infer<typeof NewMessage>;

export const NewConversation = NewMessage.extend({
  sellerId: Id,
  productId: Id.optional(),
  sellerOrderId: Id.optional(),
  /** For an order that was placed as a guest. */
  orderToken: text(200).optional(),
});
export type NewConversation = z.infer<typeof NewConversation>;

export const UnreadMessages = z.object({
  buyer: z.int(),
  /** By shop id. A shop with none is left out. */
  shops: z.record(Id, z.int()),
  owner: z.int(),
});
export type UnreadMessages = z.infer<typeof UnreadMessages>;

/** What the socket at `LIVE_PATH` sends. It never holds what anyone wrote. */
export type LiveSignal =
  | { type: 'conversation'; id: string }
  /** Anything may have changed before this, and each change after it is signalled. */
  | { type: 'ready' }
  | { type: 'heartbeat' };

/** Declares a route for the buyer, for all of a shop's team, and for the owner. */
function forEachSide<
  Verb extends Method,
  Path extends string,
  const Route extends Omit<RouteDeclaration, 'access'>,
>(method: Verb, path: Path, route: Route) {
  // TypeScript widens a computed key to `string`.
  const forBuyer = { [`${method} ${path}`]: { ...route, access: 'signed-in' } } as Record<
    `${Verb} ${Path}`,
    Route & { access: 'signed-in' }
  >;
  return { ...forBuyer, ...forShopAndOwner(method, path, { ...route, role: 'fulfilment' }) };
}

export const conversationsApi = {
  'GET /unread-messages': {
    summary: 'How many messages are unread, on each side that the caller is on',
    access: 'signed-in',
    response: UnreadMessages,
  },
  'POST /conversations': {
    summary: 'Write to a shop. An open conversation on the same subject is continued',
    access: 'signed-in',
    body: NewConversation,
    status: 201,
    response: Conversation,
  },
  'GET /sellers/:sellerId/orders/:sellerOrderId/conversation': {
    summary: "Whether an order's buyer can be written to, and the open conversation about it",
    access: 'shop-member',
    role: 'fulfilment',
    response: z.object({ canWrite: z.boolean(), conversationId: Id.nullable() }),
  },
  'POST /sellers/:sellerId/orders/:sellerOrderId/conversation': {
    summary: "Write to an order's buyer, if they have an account",
    audit: false,
    access: 'shop-member',
    role: 'fulfilment',
    body: NewMessage,
    status: 201,
    response: Conversation,
  },
  ...forEachSide('GET', '/conversations', {
    summary: 'Conversations, the one with the latest message first',
    query: ConversationsQuery,
    response: pageOf(Conversation),
  }),
  ...forEachSide('GET', '/conversations/:conversationId', {
    summary: 'A conversation with its latest messages, or those next after or before a number',
    query: ThreadQuery,
    response: Thread,
  }),
  ...forEachSide('POST', '/conversations/:conversationId/messages', {
    summary: 'Send a message',
    audit: false,
    body: NewMessage,
    status: 201,
    response: Message,
  }),
  ...forEachSide('POST', '/conversations/:conversationId/files', {
    summary: 'Send a picture or another file, as a message of its own',
    audit: false,
    upload: { maxBytes: MAX_ATTACHMENT_BYTES, toDisk: true },
    body: z.strictObject({ key: MessageKey }),
    status: 201,
    response: Message,
  }),
  ...forEachSide('GET', '/conversations/:conversationId/files/:messageId', {
    summary: "A message's file",
    response: Download,
  }),
  ...forEachSide('POST', '/conversations/:conversationId/read', {
    summary: 'Mark the messages up to a number as read',
    audit: false,
    body: z.strictObject({ number: MessageNumber }),
    response: Conversation,
  }),
  ...forEachSide('POST', '/conversations/:conversationId/steps', {
    summary: 'Call in the owner, or close or reopen a conversation',
    audit: false,
    body: z.strictObject({ action: ConversationAction }),
    response: Conversation,
  }),
} satisfies RouteTable;
