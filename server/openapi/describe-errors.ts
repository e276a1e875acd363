import {
  ERROR_STATUSES,
  type ErrorCode,
  isRetryable,
  type Problem,
  type RouteDeclaration,
} from '@markethall/shared';
import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import type { ZodOpenApiResponseObject, ZodOpenApiResponsesObject } from 'zod-openapi';
import { ERROR_MEANINGS } from './error-codes';

const CODES = Object.keys(ERROR_STATUSES) as ErrorCode[];
const STATUSES = [...new Set(Object.values(ERROR_STATUSES))];

const ProblemSchema = z
  .object({
    title: z.string(),
    status: z.int(),
    code: z.enum(CODES),
    detail: z
      .string()
      .describe(
        'The cause and what to do, in the language of `Accept-Language`. It is safe to show to users.',
      ),
    retryable: z.boolean().describe('Whether retrying the same request may succeed.'),
    requestId: z.string(),
    errors: z
      .array(
        z.object({
          path: z.string(),
          message: z.string(),
          current: z
            .unknown()
            .describe('For an `edit_conflict`, the value that someone else saved.')
            .optional(),
        }),
      )
      .optional(),
    previous: z
      .record(z.string(), z.unknown())
      .describe(
        'For an `edit_conflict`, the `previous` to send to overwrite the fields in `errors`.',
      )
      .optional(),
  })
  .meta({
    id: 'Problem',
    description: 'An error response, following RFC 9457.',
  }) satisfies z.ZodType<Problem>;

/** One response per HTTP status, listing the error codes with that status. */
export const ERROR_RESPONSES = Object.fromEntries(
  STATUSES.map((status) => [nameOf(status), describe(status)]),
);

/** The errors implied by a route's declaration. `default` covers any others. */
export function errorsOf(name: string, route: RouteDeclaration): ZodOpenApiResponsesObject {
  const isGuarded = route.access !== 'anyone';
  const takesInput = Boolean(route.body ?? route.query ?? route.upload);
  const isPossible = {
    401: isGuarded,
    403: isGuarded,
    404: name.includes(':'),
    409: !name.startsWith('GET '),
    413: Boolean(route.upload),
    422: takesInput,
    429: true,
  };
  const statuses = Object.entries(isPossible).flatMap(([status, isSo]) => (isSo ? status : []));
  const refer = (status: number): { $ref: string } => ({
    $ref: `#/components/responses/${nameOf(status)}`,
  });
  return {
    ...Object.fromEntries(statuses.map((status) => [status, refer(Number(status))])),
    default: refer(500),
  };
}

export function errorTable(): string {
  const rows = CODES.map(
    (code) => `| ${ERROR_STATUSES[code]} | \`${code}\` | ${ERROR_MEANINGS[code]} |`,
  );
  return ['| Status | Code | Meaning |', '| --- | --- | --- |', ...rows].join('\n');
}

function nameOf(status: number): string {
  return `Error${status}`;
}

function describe(status: number): ZodOpenApiResponseObject {
  const codes = CODES.filter((code) => ERROR_STATUSES[code] === status);
  const [code = 'internal_error'] = codes;
  const example: Problem = {
    title: STATUS_CODES[status] ?? 'Error',
    status,
    code,
    detail: `${ERROR_MEANINGS[code]}.`,
    retryable: isRetryable(code),
    requestId: 'req_066367c41d9e505a3c8b72e1f0',
  };
  const listed = codes.map((each) => `\`${each}\``).join(', ');
  return {
    description: status === 500 ? `${listed}, or any other error` : listed,
    headers:
      status === 429
        ? z.object({ 'Retry-After': z.int().describe('The number of seconds to wait.') })
        : undefined,
    content: { 'application/problem+json': { schema: ProblemSchema, example } },
  };
}
