import { type Fields, isSame } from './merge-fields';

/** A request body without `previous`, and without the fields that the caller left as they were. */
export function ownChanges(body: unknown): unknown {
  if (!(body instanceof Object) || !('previous' in body)) return body;
  const { previous, ...change } = body;
  const before: Fields = { ...(previous as Fields | undefined) };
  return Object.fromEntries(
    Object.entries(change).filter(
      ([field, value]) => !(field in before && isSame(value, before[field])),
    ),
  );
}
