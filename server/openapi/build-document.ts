import type { RouteDeclaration } from '@markethall/shared';
import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import {
  createDocument,
  type CreateDocumentOptions,
  type ZodOpenApiPathsObject,
  type ZodOpenApiResponseObject,
} from 'zod-openapi';
import { ERROR_RESPONSES, errorTable } from './describe-errors';
import { describeRoute } from './describe-route';
import { FIELD_EXAMPLES } from './examples';
import { type Declarations, loadDeclarations } from './load-declarations';
import { TAGS } from './tags';

const SECURITY_SCHEMES = {
  secretKey: {
    type: 'http',
    scheme: 'bearer',
    description: 'A secret API key, starting with `mh_sk_`. Use it only on a server.',
  },
  publishableKey: {
    type: 'http',
    scheme: 'bearer',
    description:
      'A publishable API key, starting with `mh_pk_`. Use it in a browser, from its allowed origins.',
  },
  orderToken: {
    type: 'apiKey',
    in: 'header',
    name: 'Order-Token',
    description: 'The `orderToken` returned when the checkout was created.',
  },
  session: {
    type: 'apiKey',
    in: 'cookie',
    name: 'markethall.session_token',
    description:
      'The session cookie set by `POST /api/auth/sign-in/email`. Its name depends on the port and on whether HTTPS is used. Requests that change data must also send the `Origin` of the marketplace.',
  },
} as const;

const IdempotencyKey = {
  name: 'Idempotency-Key',
  in: 'header',
  description:
    'A unique key that makes the request safe to retry. For 24 hours, a retry with the same key returns the original response.',
  schema: { type: 'string', maxLength: 255 },
} as const;

const WebhookHeaders = z.object({
  'webhook-id': z.string().describe('The ID of the delivery. It is the same for every attempt.'),
  'webhook-timestamp': z
    .string()
    .describe('The time of the attempt, in seconds since the Unix epoch.'),
  'webhook-signature': z
    .string()
    .describe('The Standard Webhooks signature. There are two while a secret is being rotated.'),
});

export async function buildDocument(): Promise<object> {
  const declarations = await loadDeclarations();
  const introduction = await readFile(new URL('introduction.md', import.meta.url), 'utf8');
  return createDocument(
    {
      openapi: '3.1.0',
      info: {
        title: 'Markethall API',
        version: '1',
        description: `${introduction}\n${errorTable()}`,
        license: { name: 'MIT', identifier: 'MIT' },
      },
      servers: [{ url: '/api/v1' }],
      tags: [...new Set(Object.values(TAGS))].map((name) => ({ name })),
      paths: describePaths(declarations),
      webhooks: describeWebhooks(declarations),
      components: {
        securitySchemes: SECURITY_SCHEMES,
        parameters: { IdempotencyKey },
        responses: { ...ERROR_RESPONSES, EventBody: describeEventBodies(declarations) },
      },
    },
    { override: tidy },
  );
}

function describePaths(declarations: Declarations): ZodOpenApiPathsObject {
  const paths: ZodOpenApiPathsObject = {};
  for (const [table, tag] of Object.entries(TAGS)) {
    const routes: Record<string, RouteDeclaration> = declarations[table as keyof typeof TAGS];
    for (const [name, route] of Object.entries(routes)) {
      const [method = '', path = ''] = name.replace(/:(\w+)/g, '{$1}').split(' ');
      const operation = { tags: [tag], ...describeRoute(declarations, name, route) };
      paths[path] = { ...paths[path], [method.toLowerCase()]: operation };
    }
  }
  return paths;
}

/** Such as `OrderPaidEvent`. */
function schemaNameOf(type: string): string {
  return `${type.replace(/(?:^|[._])(\w)/g, (_match, letter: string) => letter.toUpperCase())}Event`;
}

/** Declared as a response so that it reuses the output schemas. A request would duplicate them. */
function describeEventBodies({
  WebhookEventType,
  webhookBodyOf,
}: Declarations): ZodOpenApiResponseObject {
  const bodies = WebhookEventType.options.map((type) =>
    webhookBodyOf(type).meta({ id: schemaNameOf(type) }),
  );
  const schema = z.union(bodies).meta({ id: 'WebhookEvent' });
  return {
    description: 'The body of a webhook event',
    content: { 'application/json': { schema } },
  };
}

function describeWebhooks({ WEBHOOK_EVENTS }: Declarations): ZodOpenApiPathsObject {
  const events = Object.entries(WEBHOOK_EVENTS).map(([type, { summary }]) => {
    const post = {
      summary: type,
      description: `${summary}.`,
      security: [],
      requestParams: { header: WebhookHeaders },
      requestBody: {
        required: true,
        content: {
          'application/json': { schema: { $ref: `#/components/schemas/${schemaNameOf(type)}` } },
        },
      },
      responses: {
        '2XX': {
          description:
            'Return a 2xx status to acknowledge the event. Otherwise it is retried for three days.',
        },
      },
    };
    return [type, { post }];
  });
  return Object.fromEntries(events) as ZodOpenApiPathsObject;
}

/** Removes redundant constraints, allows new fields in responses, and adds examples. */
const tidy: CreateDocumentOptions['override'] = ({ jsonSchema, io }) => {
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.format) delete jsonSchema.pattern;
  if (io === 'output' && jsonSchema.additionalProperties === false)
    delete jsonSchema.additionalProperties;

  for (const [name, field] of Object.entries(jsonSchema.properties ?? {})) {
    const example = FIELD_EXAMPLES[name];
    if (example === undefined || typeof field !== 'object') continue;
    const types = [field, ...(field.anyOf ?? [])].flatMap(({ type }) => type ?? []);
    if (types.includes(typeof example === 'number' ? 'integer' : 'string')) {
      jsonSchema.properties = {
        ...jsonSchema.properties,
        [name]: { ...field, examples: [example] },
      };
    }
  }
};
