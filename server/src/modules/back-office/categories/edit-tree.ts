import {
  type CategoryChange,
  CategoryPath,
  type ManagedCategory,
  MAX_CATEGORY_DEPTH,
  type NewCategory,
} from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { invalidField, invalidFields, notFound } from '../../../infra/errors';
import { say } from '../../../infra/words';
import {
  addArranged,
  type CategoryRow,
  type CategoryTree,
  lockTree,
  placeUnder,
  rearrange,
  renewSlug,
} from '../../catalogue';
import { releaseCategoryRates } from '../../orders';
import { getCategory } from './queries';

export function addCategory(
  { db }: Deps,
  { name, parentId }: NewCategory,
): Promise<ManagedCategory> {
  return db.transaction(async (tx) => {
    const tree = await lockTree(tx);
    const parent = parentId ? chosen(tree, parentId, 'parentId') : undefined;
    refuseDuplicateName(tree.childNamed(parent, name), 'name');
    refuseLongPaths([placeUnder(parent, { id: '', name })], 'name');
    return getCategory(tx, await addArranged(tx, name, parent));
  });
}

export function changeCategory(
  deps: Deps,
  id: string,
  change: CategoryChange,
): Promise<ManagedCategory> {
  return deps.db.transaction(async (tx) => {
    const tree = await lockTree(tx);
    const before = existing(tree, id);
    const { name = before.name, parentId = before.parentId } = change;
    if (name === before.name && parentId === before.parentId) return getCategory(tx, id);

    const field = name === before.name ? 'parentId' : 'name';
    const parent = parentId ? chosen(tree, parentId, 'parentId') : undefined;
    if (parent?.lineage.includes(id)) throw invalidField('parentId', say('categories.underItself'));
    const duplicate = tree.childNamed(parent, name);
    if (duplicate !== before) refuseDuplicateName(duplicate, field);

    const slug = await renewSlug(tx, { ...before, name }, parent);
    const placed = tree.place({ ...before, name, slug, isArranged: true }, parent);
    refuseLongPaths(placed, field);
    await rearrange(deps, tx, { placed, dissolved: [] });
    return getCategory(tx, id);
  });
}

export function mergeCategory(deps: Deps, id: string, intoId: string): Promise<ManagedCategory> {
  return deps.db.transaction(async (tx) => {
    const tree = await lockTree(tx);
    const source = existing(tree, id);
    const target = chosen(tree, intoId, 'intoId');
    if (target.lineage.includes(id)) throw invalidField('intoId', say('categories.intoItself'));
    await dissolve(deps, tx, tree, source, target);
    return getCategory(tx, intoId);
  });
}

export function deleteCategory(deps: Deps, id: string): Promise<ManagedCategory> {
  return deps.db.transaction(async (tx) => {
    const tree = await lockTree(tx);
    const source = existing(tree, id);
    const asItWas = await getCategory(tx, id);
    await dissolve(deps, tx, tree, source, tree.find(source.parentId));
    return asItWas;
  });
}

async function dissolve(
  deps: Deps,
  tx: Transaction,
  tree: CategoryTree,
  source: CategoryRow,
  target: CategoryRow | undefined,
): Promise<void> {
  const change = tree.dissolve(source, target);
  refuseLongPaths(change.placed, 'intoId');
  const goneIds = change.dissolved.map(({ category }) => category.id);
  const orphans = change.dissolved
    .flatMap(({ category }) => tree.childrenOf(category))
    .filter(({ id }) => !goneIds.includes(id));
  await releaseCategoryRates(tx, goneIds, orphans);
  await rearrange(deps, tx, change);
}

function existing(tree: CategoryTree, id: string): CategoryRow {
  const category = tree.find(id);
  if (!category) throw notFound('category');
  return category;
}

function chosen(tree: CategoryTree, id: string, field: string): CategoryRow {
  const category = tree.find(id);
  if (!category) throw invalidField(field, say('http.notFound.category'));
  return category;
}

function refuseDuplicateName(duplicate: CategoryRow | undefined, field: string): void {
  if (!duplicate) return;
  const message = say('categories.exists', { path: duplicate.path });
  throw invalidFields([{ path: field, message }], 'already_exists');
}

/** Sellers choose a category by its path, so every path must pass the API's validation. */
function refuseLongPaths(placed: { path: string }[], field: string): void {
  if (placed.every(({ path }) => CategoryPath.safeParse(path).success)) return;
  throw invalidField(field, say('categories.tooDeep', { max: MAX_CATEGORY_DEPTH }));
}
