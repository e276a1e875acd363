import { groupBy } from '../../../infra/collections';
import { keyOf, placeUnder } from './categories';
import type { CategoryRow } from './tables';

/** What a change makes of the tree. */
export interface Rearrangement {
  /** Those that stay under another path, as they are to be. */
  placed: CategoryRow[];
  /** Those that go, each with the one that takes its products. Null is no category. */
  dissolved: { category: CategoryRow; heirId: string | null }[];
}

/** All the categories, for working out a change before anything is written. */
export class CategoryTree {
  private readonly children: Map<string | null, CategoryRow[]>;

  constructor(private readonly all: CategoryRow[]) {
    this.children = groupBy(all, ({ parentId }) => parentId);
  }

  find(id: string | null | undefined): CategoryRow | undefined {
    return this.all.find((category) => category.id === id);
  }

  childrenOf(parent: CategoryRow | undefined): CategoryRow[] {
    return this.children.get(parent?.id ?? null) ?? [];
  }

  childNamed(parent: CategoryRow | undefined, name: string): CategoryRow | undefined {
    return this.childrenOf(parent).find((child) => keyOf(child.name) === keyOf(name));
  }

  /** The category under this parent, followed by all that it takes along. */
  place(category: CategoryRow, parent: CategoryRow | undefined): CategoryRow[] {
    const placed = { ...category, ...placeUnder(parent, category) };
    return [placed, ...this.childrenOf(category).flatMap((child) => this.place(child, placed))];
  }

  /** Hands a category's subcategories to its heir. One that meets its namesake there joins it. */
  dissolve(source: CategoryRow, firstHeir: CategoryRow | undefined): Rearrangement {
    const change: Rearrangement = { placed: [], dissolved: [] };
    const handOver = (category: CategoryRow, heir: CategoryRow | undefined): void => {
      change.dissolved.push({ category, heirId: heir?.id ?? null });
      for (const child of this.childrenOf(category)) {
        const namesake = this.childNamed(heir, child.name);
        if (namesake && namesake.id !== source.id) handOver(child, namesake);
        else change.placed.push(...this.place(child, heir));
      }
    };
    handOver(source, firstHeir);
    return change;
  }
}
