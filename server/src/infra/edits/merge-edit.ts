import type { FieldError, PreviousValues } from '@markethall/shared';
import { AppError } from '../errors';
import { say } from '../words';
import { type FieldRules, type Fields, mergeFields } from './merge-fields';
import { type Item, type ListRules, mergeList } from './merge-list';

export class EditConflict extends AppError {
  constructor(
    errors: FieldError[],
    /** Sending the same change again with these values overwrites the fields in `errors`. */
    readonly previous: PreviousValues,
  ) {
    super('edit_conflict', say('edits.conflict', { count: errors.length }), errors);
  }
}

interface Rules extends FieldRules {
  /** A field that lists records, which are merged one by one. */
  list?: ListRules;
}

/**
 * Returns the change to save, in which each field that the caller left as it was has its current
 * value. Throws if the caller and someone else both changed a field.
 *
 * `current` has the same field names as the request. Read it under a lock, in the transaction that
 * saves the change.
 */
export function mergeEdit<Change extends { previous?: PreviousValues }>(
  { previous, ...change }: Change,
  current: object,
  { list, ...rules }: Rules = {},
): Omit<Change, 'previous'> {
  if (!previous) return change;
  const sides: Record<'mine' | 'previous' | 'current', Fields> = {
    mine: change,
    previous,
    current: { ...current },
  };
  const plain = { ...sides.mine, ...(list && { [list.field]: undefined }) };
  const { merged, accepted, conflicts } = mergeFields({ ...sides, mine: plain }, rules);

  if (list) {
    const { field } = list;
    const [mine, before, now] = [sides.mine, previous, sides.current].map((side) => side[field]);
    merged[field] = mine;
    if (isList(mine) && isList(before) && isList(now)) {
      const items = mergeList({ mine, previous: before, current: now }, list);
      merged[field] = items.merged;
      accepted[field] = items.accepted;
      conflicts.push(...items.conflicts);
    }
  }
  // Every value comes from the request, or from the field of the same name in `current`.
  if (conflicts.length > 0) throw new EditConflict(conflicts, accepted as PreviousValues);
  return merged as typeof change;
}

function isList(value: unknown): value is Item[] {
  return Array.isArray(value) && value.every((item) => item instanceof Object);
}
