import { z } from 'zod';
import { PLATFORM, type Sandbox } from '../context';
import { invalid, mustFind } from '../errors';
import type { Row, Table } from '../store/table';
import type { Store } from '../store/store';
import { parseParams } from './params';

export interface Call {
  sandbox: Sandbox;
  /** The account in the `Stripe-Account` header, or the platform. */
  owner: string;
  /** The `:id` path parameter, or an empty string. */
  id: string;
}

export interface Operation {
  method: 'get' | 'post' | 'put' | 'delete';
  path: string;
  /**
   * Validates the input and returns the function that runs the operation. The steps are separate
   * because validation errors are not saved under an idempotency key.
   */
  prepare(input: unknown): (call: Call) => object;
}

export function operation<Params>(
  method: Operation['method'],
  path: string,
  schema: z.ZodType<Params>,
  run: (call: Call, params: Params) => object,
): Operation {
  return {
    method,
    path,
    prepare(input) {
      const params = parseParams(schema, input);
      return (call) => run(call, params);
    },
  };
}

export const noParams = z.strictObject({});

/** A GET operation that retrieves one object on the caller's account. */
export function retrieval<R extends Row>(
  path: string,
  tableOf: (store: Store) => Pick<Table<R>, 'name' | 'find'>,
  render: (row: R, sandbox: Sandbox) => object,
): Operation {
  return operation('get', path, noParams, ({ sandbox, owner, id }) =>
    render(mustFind(tableOf(sandbox.store), owner, id), sandbox),
  );
}

export function requirePlatform({ owner }: Call): void {
  if (owner !== PLATFORM)
    throw invalid('Only the platform can make this request. Remove the Stripe-Account header.');
}
