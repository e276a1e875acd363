import type { CategoryChange, ManagedCategory, NewCategory } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { editCategories } from '../../catalogue';
import { releaseCategoryRates } from '../../orders';
import { getCategory } from './queries';

export function addCategory(deps: Deps, category: NewCategory): Promise<ManagedCategory> {
  return deps.db.transaction(async (tx) => {
    const editor = await editCategories(deps, tx);
    return getCategory(tx, await editor.add(category));
  });
}

export function changeCategory(
  deps: Deps,
  id: string,
  change: CategoryChange,
): Promise<ManagedCategory> {
  return deps.db.transaction(async (tx) => {
    const editor = await editCategories(deps, tx);
    await editor.change(id, change);
    return getCategory(tx, id);
  });
}

export function mergeCategory(deps: Deps, id: string, intoId: string): Promise<ManagedCategory> {
  return deps.db.transaction(async (tx) => {
    const editor = await editCategories(deps, tx);
    await editor.merge(id, intoId, releaseCategoryRates);
    return getCategory(tx, intoId);
  });
}

export function deleteCategory(deps: Deps, id: string): Promise<ManagedCategory> {
  return deps.db.transaction(async (tx) => {
    const editor = await editCategories(deps, tx);
    const deleted = await getCategory(tx, id);
    await editor.remove(id, releaseCategoryRates);
    return deleted;
  });
}
