import { z } from 'zod';
import { MAX_KEY_ORIGINS } from '../constants';
import { SCOPES } from '../scopes';
import { Id, pageOf, PageQuery, requiredText, text, Time } from './fields';
import { phrase } from './phrases';
import { forShopAndOwner, type RouteTable } from './route';

const KeyKind = z.enum(['secret', 'publishable']);

export const ApiKey = z.object({
  id: Id,
  kind: KeyKind,
  name: z.string(),
  /** A publishable key whole. Of a secret key only the ends, to know it by. */
  token: z.string(),
  /** What a secret key may do. */
  scopes: z.array(z.enum(SCOPES)),
  /** The sites that may use a publishable key. */
  origins: z.array(z.string()),
  /** To the minute. */
  lastUsedAt: Time.nullable(),
  revokedAt: Time.nullable(),
  createdAt: Time,
});
export type ApiKey = z.infer<typeof ApiKey>;

export const CreatedApiKey = ApiKey.extend({
  /** To send as `Authorization: Bearer`. For a secret key, no other answer has it. */
  secret: z.string(),
});
export type CreatedApiKey = z.infer<typeof CreatedApiKey>;

/** Written as browsers send it. No wildcard passes, nor anything else that a header would act on. */
function toOrigin(typed: string): string {
  const url = URL.parse(typed);
  return url && url.href === `${url.origin}/` ? url.origin : typed;
}

const Origin = text(255)
  .overwrite(toOrigin)
  .regex(/^https?:\/\/[a-z\d]([a-z\d.-]*[a-z\d])?(:\d{1,5})?$/, phrase('origin'));

const KeyFields = z.strictObject({
  name: requiredText(80),
  /** For a secret key. Unless given: all but `team`, `payout_account` and `marketplace`. */
  scopes: z.array(z.enum(SCOPES)).min(1, phrase('someScope')).max(SCOPES.length).optional(),
  /** For a publishable key, such as `https://shop.example.com`. */
  origins: z
    .array(Origin)
    .min(1, phrase('someOrigin'))
    .max(MAX_KEY_ORIGINS, phrase('tooManyOrigins', { max: MAX_KEY_ORIGINS }))
    .optional(),
});

export const NewApiKey = KeyFields.extend({
  /** `secret` unless given. */
  kind: KeyKind.optional(),
});
export type NewApiKey = z.infer<typeof NewApiKey>;

export const ApiKeyChange = KeyFields.partial();
export type ApiKeyChange = z.infer<typeof ApiKeyChange>;

export const ApiKeysQuery = PageQuery.extend({
  /** Both, unless given. */
  status: z.enum(['active', 'revoked']).optional(),
});
export type ApiKeysQuery = z.infer<typeof ApiKeysQuery>;

export const KeyRights = ApiKey.pick({
  id: true,
  kind: true,
  name: true,
  scopes: true,
  origins: true,
}).extend({
  /** The shop that it belongs to; null for a key of the marketplace's owner. */
  sellerId: Id.nullable(),
});

export const apiKeysApi = {
  'GET /api-key': {
    summary: 'The key that this request comes with: its shop, and what it may do',
    access: 'anyone',
    response: KeyRights,
  },
  ...forShopAndOwner('GET', '/api-keys', {
    summary: 'API keys, newest first',
    query: ApiKeysQuery,
    response: pageOf(ApiKey),
  }),
  ...forShopAndOwner('POST', '/api-keys', {
    summary: 'Make an API key',
    role: 'owner',
    sensitive: true,
    showsSecret: true,
    body: NewApiKey,
    status: 201,
    response: CreatedApiKey,
  }),
  ...forShopAndOwner('PATCH', '/api-keys/:apiKeyId', {
    summary: "Change a key's name, scopes or origins",
    role: 'owner',
    sensitive: true,
    body: ApiKeyChange,
    response: ApiKey,
  }),
  ...forShopAndOwner('DELETE', '/api-keys/:apiKeyId', {
    summary: 'Revoke a key, at once and for good',
    role: 'owner',
    response: ApiKey,
  }),
} satisfies RouteTable;
