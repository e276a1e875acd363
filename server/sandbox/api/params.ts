import { z } from 'zod';
import { invalid, type ApiError } from '../errors';

export type Metadata = Record<string, string>;

const MAX_METADATA_KEYS = 50;

// Form-encoded values are all strings, so these schemas convert them to other types.

export function text(maxLength = 5000): z.ZodString {
  return z.string().min(1, 'this parameter cannot be unset with an empty string').max(maxLength);
}

export function integer(min = 0, max = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  return z
    .string()
    .regex(/^-?\d+$/, 'expected a whole number')
    .transform(Number)
    .pipe(z.number().min(min).max(max));
}

export function list<Item>(item: z.ZodType<Item>, maxLength = 100): z.ZodType<Item[]> {
  return z.preprocess(
    (value) => (isKeyedByPosition(value) ? Object.values(value) : value),
    z.array(item).max(maxLength),
  );
}

/** A field that can be unset by sending an empty string, which becomes null. */
export function unsettable<Value>(schema: z.ZodType<Value>): z.ZodType<Value | null> {
  return z.preprocess((value) => (value === '' ? null : value), schema.nullable());
}

export const boolean = z.enum(['true', 'false']).transform((value) => value === 'true');

export const webUrl = z
  .url({ protocol: /^https?$/, error: 'expected an http or https URL' })
  .max(5000);

export const metadata = z.record(z.string().min(1).max(40), z.string().max(500));

/** An empty value removes its key, and null removes them all. */
export function mergeMetadata(before: Metadata, changes: Metadata | null | undefined): Metadata {
  if (changes === null) return {};
  const entries = Object.entries({ ...before, ...changes }).filter(([, value]) => value !== '');
  if (entries.length > MAX_METADATA_KEYS) {
    throw invalid(`Metadata can have at most ${MAX_METADATA_KEYS} keys.`, { param: 'metadata' });
  }
  return Object.fromEntries(entries);
}

export function parseParams<Params>(schema: z.ZodType<Params>, input: unknown): Params {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt parameter is reported as both unknown and missing. "Unknown" is more helpful.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  throw issue ? explain(issue) : result.error;
}

function explain(issue: z.core.$ZodIssue): ApiError {
  if (issue.code === 'unrecognized_keys') {
    const param = nameOf([...issue.path, ...issue.keys.slice(0, 1)]);
    return invalid(
      `Received unknown parameter: ${param}. The sandbox only supports the parameters that Markethall uses.`,
      { code: 'parameter_unknown', param },
    );
  }
  const param = nameOf(issue.path);
  if (issue.input === undefined) {
    return invalid(`Missing required param: ${param}.`, { code: 'parameter_missing', param });
  }
  return invalid(`Invalid ${param || 'parameters'}: ${issue.message}.`, {
    param,
    ...(issue.input === '' && { code: 'parameter_invalid_empty' }),
  });
}

function nameOf(path: PropertyKey[]): string {
  return path.map((key, depth) => (depth === 0 ? String(key) : `[${String(key)}]`)).join('');
}

function isKeyedByPosition(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.keys(value).every((key) => /^\d+$/.test(key))
  );
}

export const percent = z
  .string()
  .regex(/^\d+(\.\d\d?)?$/, 'expected a number with at most two decimals')
  .transform(Number)
  .pipe(z.number().max(100));
