import type { AuditValue } from '@markethall/shared';
import { z } from 'zod';
import { groupBy } from '../../../infra/collections';

type Scalar = string | number | boolean;

const MAX_LISTED = 20;

/** Typed text is kept only from these fields, so that of a route added later is not. */
const PUBLIC_TEXT = new Set([
  'accent',
  'addTags',
  'carrier',
  'category',
  'countries',
  'country',
  'endsAt',
  'expiresAt',
  'origins',
  'region',
  'removeTags',
  'startsAt',
  'tagline',
  'tags',
  'timeZone',
  'title',
  'variants.sku',
  'sku',
]);

/** Elsewhere a `name` may be a person's. */
const NAMES_A_THING =
  /\/(settings|:sellerId|(categories|shipping-rates|tax-rates|api-keys|payment-links)(\/:\w+)?)$/;

/** Not kept even as a number. */
const SECRET = /secret|token|password|passcode|iban|bankDetails|accountNumber|^(code|otp|pin)$/i;

/** The things that a write is about, which become its subject. */
export const ID_LIST = /^ids$|Ids$/;

const TECHNICAL = /(^|\.)id$|Id$|^(dryRun|unchangedSince)$/;

const choices = new WeakMap<z.ZodType, Set<unknown>>();

/** What may be kept of a body: numbers, switches, choices from a list, and a few public texts. */
export function valuesSent(routeName: string, schema: z.ZodType, body: unknown): AuditValue[] {
  const isKept = (field: string, value: Scalar): boolean =>
    !SECRET.test(field) &&
    (typeof value !== 'string' ||
      PUBLIC_TEXT.has(field) ||
      (field === 'name' && NAMES_A_THING.test(routeName)) ||
      choicesOf(schema).has(value));

  const byField = groupBy(leavesOf(body), ({ field }) => field);
  return [...byField].flatMap(([field, leaves]): AuditValue[] => {
    const sent = leaves.flatMap(({ value }) => value ?? []);
    if (ID_LIST.test(field) || TECHNICAL.test(field)) return [];
    // A coupon's code is its name, and so the entry's subject already.
    if (field === 'code' && routeName.endsWith('/coupons')) return [];
    const isWhole = sent.every((value) => isKept(field, value));
    // Of the rows of a list, only what can be shown is worth a line.
    if (field.includes('.') && (!isWhole || sent.length === 0)) return [];
    return [{ field, after: isWhole ? sent.slice(0, MAX_LISTED) : null }];
  });
}

/** A setting's value, as the log holds it. */
export function toScalars(value: unknown): Scalar[] {
  return leavesOf(value).flatMap((leaf) => leaf.value ?? []);
}

export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' ? { ...value } : {};
}

function leavesOf(value: unknown, field = ''): { field: string; value?: Scalar }[] {
  if (value === undefined) return [];
  if (value === '') return [{ field }];
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    return [{ field, value }];
  }
  if (Array.isArray(value) && value.length > 0)
    return value.flatMap((item) => leavesOf(item, field));
  if (value === null || Array.isArray(value)) return [{ field }];
  return Object.entries(fieldsOf(value)).flatMap(([key, inner]) =>
    leavesOf(inner, field ? `${field}.${key}` : key),
  );
}

/** The fixed words that a schema offers, anywhere in it. */
function choicesOf(schema: z.ZodType): Set<unknown> {
  const known = choices.get(schema);
  if (known) return known;
  const words = new Set<unknown>();
  z.toJSONSchema(schema, {
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      for (const word of jsonSchema.enum ?? [jsonSchema.const]) words.add(word);
    },
  });
  choices.set(schema, words);
  return words;
}
