import { isDeepStrictEqual } from 'node:util';
import { type Compare, type Direction, type Schema, schemaComparer } from './compare-schemas';

type Content = Record<string, { schema: Schema }>;

interface Operation {
  operationId?: string;
  security?: object[];
  parameters?: { name?: string; in?: string; required?: boolean; schema?: Schema }[];
  requestBody?: { required?: boolean; content: Content };
  responses: Record<string, { content?: Content }>;
}

type Paths = Record<string, Record<string, Operation>>;

export interface Document {
  paths: Paths;
  webhooks?: Paths;
  components?: { schemas?: Record<string, Schema> };
}

/** Lists the changes in `next` that would break a client written against `former`. */
export function findBreakingChanges(former: Document, next: Document): string[] {
  const [formerSchemas = {}, nextSchemas = {}] = [former, next].map(
    ({ components }) => components?.schemas,
  );
  const compare = schemaComparer(formerSchemas, nextSchemas);
  const renamed = Object.keys(formerSchemas)
    .filter((name) => !nextSchemas[name])
    .map((name) => `The schema ${name} is gone`);

  const changed = (['paths', 'webhooks'] as const).flatMap((part) =>
    Object.entries(former[part] ?? {}).flatMap(([path, operations]) =>
      Object.entries(operations).flatMap(([method, old]) => {
        const now = next[part]?.[path]?.[method];
        const breaks = now
          ? [...operationBreaks(old, now, part === 'paths' ? 'sent' : 'read', compare)]
          : ['it is gone'];
        return breaks.map((text) => `${method.toUpperCase()} ${path}: ${text}`);
      }),
    ),
  );
  return [...renamed, ...changed];
}

function* operationBreaks(
  old: Operation,
  now: Operation,
  body: Direction,
  compare: Compare,
): Generator<string> {
  function* contentBreaks(
    was: Content = {},
    is: Content = {},
    direction: Direction,
    at: string,
  ): Generator<string> {
    for (const [type, { schema }] of Object.entries(was)) {
      const kept = is[type];
      yield* kept ? compare(schema, kept.schema, direction, at) : [`${at} as ${type} is gone`];
    }
  }

  if (old.operationId !== now.operationId) yield 'its operationId changed';
  for (const way of old.security ?? []) {
    if (!now.security?.some((each) => isDeepStrictEqual(each, way)))
      yield `${JSON.stringify(way)} no longer gives access`;
  }
  yield* compare(parametersOf(old), parametersOf(now), body, 'parameters');
  if (now.requestBody?.required && !old.requestBody?.required) yield 'it now needs a body';
  yield* contentBreaks(old.requestBody?.content, now.requestBody?.content, body, 'body');
  for (const [status, { content }] of Object.entries(old.responses)) {
    if (status.startsWith('2'))
      yield* contentBreaks(content, now.responses[status]?.content, 'read', status);
  }
}

function parametersOf({ parameters = [] }: Operation): Schema {
  const keyOf = (parameter: { name?: string; in?: string }): string =>
    `${parameter.in}.${parameter.name}`;
  const named = parameters.filter(({ name }) => name);
  return {
    type: 'object',
    properties: Object.fromEntries(named.map((each) => [keyOf(each), each.schema ?? {}])),
    required: named.filter(({ required }) => required).map(keyOf),
  };
}
