import { z } from 'zod';
import { Id, pageOf, PageQuery, text, Time } from './fields';
import type { RouteTable } from './route';

export const Passkey = z.object({ id: Id, name: z.string().nullable(), createdAt: Time });
export type Passkey = z.infer<typeof Passkey>;

export const SignInMethods = z.object({
  hasPassword: z.boolean(),
  hasTotp: z.boolean(),
  passkeys: z.array(Passkey),
});
export type SignInMethods = z.infer<typeof SignInMethods>;

export const Session = z.object({
  id: Id,
  /** The browser and operating system, if known. */
  device: z.string().nullable(),
  ipAddress: z.string().nullable(),
  signedInAt: Time,
  isCurrent: z.boolean(),
});
export type Session = z.infer<typeof Session>;

const Ended = z.object({ ended: z.int() });

export const accountsApi = {
  'GET /me/sign-in-methods': {
    summary: 'List your sign-in methods',
    access: 'signed-in',
    response: SignInMethods,
  },
  'GET /password-reset': {
    summary: 'Check a password reset link',
    description: 'Does not use the link up.',
    access: 'anyone',
    query: z.object({ token: text(200) }),
    response: z.object({ isValid: z.boolean() }),
  },
  'GET /me/sessions': {
    summary: 'List your sessions',
    description: 'Returns the most recent first.',
    access: 'signed-in',
    query: PageQuery,
    response: pageOf(Session),
  },
  'DELETE /me/sessions': {
    summary: 'Sign out of all other sessions',
    access: 'signed-in',
    response: Ended,
  },
  'DELETE /me/sessions/:sessionId': {
    summary: 'Sign out of a session',
    access: 'signed-in',
    response: Ended,
  },
  'PUT /me/locale': {
    summary: 'Set your email language',
    description: 'Uses the language of this request for future emails.',
    access: 'signed-in',
    response: z.object({ locale: z.string() }),
  },
} satisfies RouteTable;
