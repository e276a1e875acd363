import { say } from '../words';
import { type Fields, isSame, type Merge, mergeFields, type Sides } from './merge-fields';

export type Item = Fields & { id?: string };

export interface ListRules {
  field: string;
  /** What to call a current item in a message. */
  nameOf: (id: string | undefined) => string;
  /** Whether an item that someone else added cannot be kept beside the caller's items. */
  clashes?: (added: Item, items: Item[]) => boolean;
}

/** Merges records by id. Leaving one out deletes it, and one without an id is new. */
export function mergeList(sides: Sides<Item[]>, rules: ListRules): Merge<Item[]> {
  const { field, nameOf, clashes } = rules;
  const [mine, previous, current] = [byId(sides.mine), byId(sides.previous), byId(sides.current)];
  const accepted = new Map(previous);
  const conflicts: Merge<Item[]>['conflicts'] = [];

  const items = sides.mine.flatMap((item, index): Item[] => {
    const { id, ...fields } = item;
    const [before, now] = [previous.get(id), current.get(id)];
    if (!id || (now && !before)) return [item];
    // The caller knows that it was deleted and still lists it, so it is created again.
    if (!before) return [fields];
    if (!now) {
      if (differs(item, before)) {
        accepted.delete(id);
        conflicts.push({ path: `${field}.${index}.id`, message: say('edits.deleted') });
      }
      return [];
    }
    const one = mergeFields({ mine: item, previous: before, current: now });
    accepted.set(id, one.accepted);
    for (const conflict of one.conflicts)
      conflicts.push({ ...conflict, path: `${field}.${index}.${conflict.path}` });
    return [one.merged];
  });

  const added = new Set<Item>();
  for (const now of sides.current.filter(({ id }) => !mine.has(id))) {
    const before = previous.get(now.id);
    if (before ? differs(now, before) : clashes?.(now, items)) {
      accepted.set(now.id, now);
      const message = say(before ? 'edits.changedRemoved' : 'edits.addedClash', {
        name: nameOf(now.id),
      });
      conflicts.push({ path: field, message });
    } else if (!before) added.add(now);
  }

  const isShared = ({ id }: Item): boolean => mine.has(id) && previous.has(id) && current.has(id);
  const orderOf = (list: Item[]): Item['id'][] => list.filter(isShared).map(({ id }) => id);
  const theirOrder = orderOf(sides.current);
  const order = mergeFields({
    mine: { ids: orderOf(sides.mine) },
    previous: { ids: orderOf(sides.previous) },
    current: { ids: theirOrder },
  });
  let seen = [...accepted.values()];
  if (order.conflicts.length > 0) {
    conflicts.push({ path: field, message: say('edits.reordered') });
    seen = inOrder(seen, theirOrder);
  }
  const ordered = order.merged.ids === theirOrder ? inOrder(items, theirOrder) : items;
  return { merged: withAdded(ordered, sides.current, added), accepted: seen, conflicts };
}

function byId(items: Item[]): Map<Item['id'], Item> {
  return new Map(items.filter(({ id }) => id).map((item) => [item.id, item]));
}

function differs(item: Item, before: Item): boolean {
  return Object.entries(item).some(
    ([field, value]) => value !== undefined && field in before && !isSame(value, before[field]),
  );
}

/** Rearranges the items with these ids, and leaves the others in their places. */
function inOrder(items: Item[], ids: Item['id'][]): Item[] {
  const [all, moved] = [byId(items), new Set(ids)];
  const queue = ids.map((id) => all.get(id)).filter((item) => item !== undefined);
  return items.map((item) => (moved.has(item.id) ? (queue.shift() ?? item) : item));
}

/** Puts each item that someone else added after the one that it follows in their list. */
function withAdded(items: Item[], current: Item[], added: Set<Item>): Item[] {
  if (added.size === 0) return items;
  const result = [...items];
  let place = 0;
  for (const item of current) {
    if (added.has(item)) result.splice(place, 0, item);
    place = result.findIndex(({ id }) => id === item.id) + 1 || place;
  }
  return result;
}
