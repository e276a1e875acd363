import type { Sandbox } from '../context';
import { ApiError } from '../errors';
import type { Html } from './html';

export interface Page {
  title: string;
  body: Html;
  status?: number;
}

export type Reply = Page | { redirect: string };

export interface Visit {
  sandbox: Sandbox;
  /** The `:id` path parameter, or an empty string. */
  id: string;
  /** The query of a GET, or the form of a POST. */
  fields: URLSearchParams;
}

/** A page whose forms post to its own URL. Each request runs in one transaction. */
export interface HostedPage {
  path: string;
  show: (visit: Visit) => Reply;
  submit?: (visit: Visit) => Reply;
}

export function found<Value>(value: Value | undefined): Value {
  if (value === undefined)
    throw new ApiError(404, 'This page does not exist. Check the URL and try again.');
  return value;
}

/** Reads a field that must be one of `values`, such as the button that was pressed. */
export function choice<const Value extends string>(
  fields: URLSearchParams,
  name: string,
  values: readonly Value[],
): Value {
  const value = values.find((candidate) => candidate === fields.get(name));
  if (!value) throw new ApiError(400, `The field "${name}" must be one of: ${values.join(', ')}.`);
  return value;
}
