export interface Schema {
  $ref?: string;
  type?: string | string[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  enum?: unknown[];
  const?: unknown;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  additionalProperties?: Schema | boolean;
  [constraint: string]: unknown;
}

type Named = Record<string, Schema>;

/** Requests that were valid must stay valid, and responses must keep the shape that clients expect. */
export type Direction = 'sent' | 'read';

const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];
const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];

/** Some committed versions use this name for `date` and `date-time`, so correcting it is not a break. */
const MISNAMED_FORMAT = 'starts_with';

/** Returns the breaking changes from the first schema to the second. */
export type Compare = (old: Schema, now: Schema, direction: Direction, at: string) => string[];

export function schemaComparer(former: Named, next: Named): Compare {
  const compare: Compare = (old, now, direction, at) => {
    const [olds, nows] = [branchesOf(former, old), branchesOf(next, now)];
    // Every old request shape must still be accepted, and every new response shape must match an old one.
    const [needed, offered] = direction === 'sent' ? [olds, nows] : [nows, olds];
    return needed.flatMap((one) => {
      const tries = offered
        .filter((other) => takes(other, one))
        .map((other) =>
          direction === 'sent'
            ? [...breaksOf(one, other, direction, at)]
            : [...breaksOf(other, one, direction, at)],
        )
        .sort((a, b) => a.length - b.length);
      return (
        tries[0] ?? [
          `${at} ${direction === 'sent' ? 'no longer takes' : 'may now be'} ${String(one.type ?? 'anything')}`,
        ]
      );
    });
  };

  function* breaksOf(
    old: Schema,
    now: Schema,
    direction: Direction,
    at: string,
  ): Generator<string> {
    if (old.const !== now.const && (direction === 'sent' ? 'const' in now : 'const' in old))
      yield `${at} has another fixed value`;
    if (direction === 'sent') yield* tightenings(old, now, at);
    for (const part of ['items', 'additionalProperties'] as const) {
      const [was, is] = [old[part], now[part]];
      if (typeof was === 'object' && typeof is === 'object')
        yield* compare(was, is, direction, `${at}[]`);
    }
    for (const [name, field] of Object.entries(old.properties ?? {})) {
      const kept = now.properties?.[name];
      yield* kept ? compare(field, kept, direction, `${at}.${name}`) : [`${at}.${name} is gone`];
    }
    const [strict, lax] = direction === 'sent' ? [now, old] : [old, now];
    for (const name of strict.required ?? []) {
      if (lax.required?.includes(name) || !now.properties?.[name]) continue;
      yield `${at}.${name} ${direction === 'sent' ? 'is now required' : 'may now be missing'}`;
    }
  }
  return compare;
}

function takes(wide: Schema, narrow: Schema): boolean {
  return (
    !wide.type || wide.type === narrow.type || (wide.type === 'number' && narrow.type === 'integer')
  );
}

function* tightenings(old: Schema, now: Schema, at: string): Generator<string> {
  if (now.enum && !old.enum?.every((value) => now.enum?.includes(value)))
    yield `${at} takes fewer values`;
  const stricter = [
    ...UPPER_LIMITS.filter(
      (limit) => Number(now[limit] ?? Infinity) < Number(old[limit] ?? Infinity),
    ),
    ...LOWER_LIMITS.filter(
      (limit) => Number(now[limit] ?? -Infinity) > Number(old[limit] ?? -Infinity),
    ),
    ...['pattern', 'format'].filter(
      (rule) => now[rule] && now[rule] !== old[rule] && old[rule] !== MISNAMED_FORMAT,
    ),
  ];
  for (const rule of stricter) yield `${at} has a stricter ${rule}`;
}

/** Expands a schema into the shapes that it allows, each with a single type. */
function branchesOf(named: Named, schema: Schema): Schema[] {
  if (schema.$ref) {
    const name = schema.$ref.slice(schema.$ref.lastIndexOf('/') + 1);
    return branchesOf(named, named[name] ?? {});
  }
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return options.flatMap((option) => branchesOf(named, option));
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}
