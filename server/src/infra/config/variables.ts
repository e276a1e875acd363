// The validation of every setting. docs/operators/settings.md describes what each one does.
import { CONNECT_MODES, isCurrency, MIN_PASSWORD_LENGTH } from '@markethall/shared';
import { normaliseEmail } from '@markethall/shared/email';
import { isIP } from 'node:net';
import { z } from 'zod';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const MAX_PASSWORD_LENGTH = 128;
const MIN_SECRET_LENGTH = 32;

// Each message is printed after the setting's name. None includes the value, which may be a secret.
function emailAddress(message: string) {
  return z.string().transform(normaliseEmail).pipe(z.string(message));
}

function wholeNumber(min: number, max: number) {
  const isInRange = (text: string) => /^\d+$/.test(text) && +text >= min && +text <= max;
  return z
    .string()
    .refine(isInRange, `must be a whole number from ${min} to ${max}`)
    .transform(Number);
}

function oneOf<const Words extends readonly string[]>(words: Words) {
  const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words);
  return z.enum(words, `must be ${choices}`);
}

function isOrigin(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, origin, href } = new URL(text);
  return ['http:', 'https:'].includes(protocol) && href === `${origin}/`;
}

function isSocketAddress(text: string): boolean {
  return /^tcp:\/\/[\w.-]+:[1-9]\d*$/.test(text) && URL.canParse(text);
}

const port = wholeNumber(1, 65_535);
const origin = z
  .string()
  .refine(isOrigin, 'must be a URL without a path, such as https://market.example.com')
  .transform((text) => new URL(text).origin);
const webhookSecret = z
  .string()
  .regex(/^whsec_\S+$/, 'must be a signing secret that starts with whsec_');
const longSecret = z
  .string()
  .min(MIN_SECRET_LENGTH, `must have at least ${MIN_SECRET_LENGTH} characters`);
const passwordLength = `must have ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters`;

export const variablesSchema = z.object({
  PORT: port.default(3000),
  HOST: z
    .string()
    .refine(
      (host) => host === 'localhost' || isIP(host) > 0,
      'must be localhost or an IP address, such as 0.0.0.0',
    )
    .optional(),
  PUBLIC_URL: origin.optional(),
  TRUSTED_PROXIES: wholeNumber(0, 10).default(0),
  WORKER: oneOf(['on', 'off']).default('on'),
  SHUTDOWN_DELAY: wholeNumber(0, 120).default(0),

  DATA_DIR: z.string().default('.data'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
    .optional(),
  S3_BUCKET: z
    .string()
    .regex(/^[a-z0-9][a-z0-9.-]{1,62}$/, 'must be a bucket name, such as my-market')
    .optional(),
  S3_ENDPOINT: origin.optional(),
  S3_REGION: z
    .string()
    .regex(/^[\w-]+$/, 'must be a region, such as eu-west-1')
    .default('us-east-1'),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  IMPORT_PICTURES: oneOf(['on', 'off']).default('on'),

  SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: 'must look like smtps://user:password@host:465' })
    .optional(),
  MAIL_FROM: emailAddress('must be an email address, such as hello@market.example.com').optional(),

  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^[sr]k_(test|live)_\S+$/, 'must be a secret key that starts with sk_test_ or sk_live_')
    .optional(),
  STRIPE_WEBHOOK_SECRET_PLATFORM: webhookSecret.optional(),
  STRIPE_WEBHOOK_SECRET_CONNECT: webhookSecret.optional(),
  STRIPE_WEBHOOK_SECRET_THIN: webhookSecret.optional(),

  SANDBOX_URL: origin.optional(),
  SANDBOX_PORT: port.optional(),
  SANDBOX_PUBLIC_URL: origin.optional(),
  SANDBOX_TRAFFIC_LOG: z.string().optional(),
  DEMO: oneOf(['0', '1']).optional(),

  OWNER_EMAIL: emailAddress('must be an email address').optional(),
  OWNER_PASSWORD: z
    .string()
    .min(MIN_PASSWORD_LENGTH, passwordLength)
    .max(MAX_PASSWORD_LENGTH, passwordLength)
    .optional(),
  CURRENCY: z
    .string()
    .toLowerCase()
    .refine(isCurrency, 'must be a three-letter currency code, such as usd')
    .optional(),
  CONNECT_MODE: oneOf(CONNECT_MODES).optional(),

  ASSISTANT_URL: z
    .url({ protocol: /^https?$/, error: 'must look like https://models.example.com/v1' })
    .optional(),
  ASSISTANT_MODEL: z.string().optional(),
  ASSISTANT_API_KEY: z.string().optional(),
  ASSISTANT_DAILY_LIMIT: wholeNumber(1, 10_000_000).default(1000),

  AUTH_SECRET: longSecret.optional(),
  OLD_AUTH_SECRET: longSecret.optional(),
  METRICS_TOKEN: longSecret.optional(),
  RATE_LIMITS: oneOf(['on', 'off']).default('on'),
  WEBHOOK_ALLOW_PRIVATE: oneOf(['0', '1']).default('0'),
  CLAMAV_URL: z.string().refine(isSocketAddress, 'must look like tcp://clamav:3310').optional(),
  BREACHED_PASSWORDS_URL: z
    .url({ protocol: /^https?$/, error: 'must look like https://passwords.example.com/range' })
    .optional(),
  LOG_LEVEL: oneOf(LOG_LEVELS).default('info'),
});

export type Variables = z.output<typeof variablesSchema>;

export const VARIABLE_NAMES = variablesSchema.keyof().options;
