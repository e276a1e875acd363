import { z } from 'zod';
import { PLATFORM, type Sandbox } from '../context';
import { invalid, mustFind } from '../errors';
import type { Row, Table } from '../store/table';
import type { Store } from '../store/store';
import { parseParams } from './params';

export interface Call {
  sandbox: Sandbox;
  /** The account that `Stripe-Account` names, or the platform. */
  owner: string;
  /** The path's `:id`, where it has one. */
  id: string;
}

export interface Operation {
  method: 'get' | 'post' | 'put' | 'delete';
  path: string;
  /** Validates, and returns the work to do. They are separate because only the work is replayed. */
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

/** `GET path`, for one object of the caller's account. */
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
    throw invalid('Only the platform can do this: send it without Stripe-Account.');
}
