import { z } from 'zod';
import { Id, pageOf, requiredText, SearchQuery, text } from './fields';
import { phrase } from './phrases';
import type { RouteTable } from './route';

export const ManagedCategory = z.object({
  id: Id,
  parentId: Id.nullable(),
  slug: z.string(),
  name: z.string(),
  path: z.string(),
  /** Those right under it. */
  subcategories: z.int(),
  /** Drafts and archived ones count too. `products` includes those of its subcategories. */
  ownProducts: z.int(),
  products: z.int(),
  /** Its own rate, if it has one. */
  ownCommission: z.number().nullable(),
  /** The rate that it has, or would have, from the categories above it or the default. */
  inheritedCommission: z.number(),
});
export type ManagedCategory = z.infer<typeof ManagedCategory>;

/** The top categories, those right under `parentId`, or those at any depth whose path holds `q`. */
export const CategoryTreeQuery = SearchQuery.extend({ parentId: Id.optional() });
export type CategoryTreeQuery = z.infer<typeof CategoryTreeQuery>;

const name = requiredText(100)
  .overwrite((typed) => typed.replace(/\s+/g, ' '))
  .refine((typed) => !typed.includes('>'), phrase('categorySeparator'));

export const NewCategory = z.strictObject({ name, parentId: Id.nullish() });
export type NewCategory = z.infer<typeof NewCategory>;

/** A null `parentId` moves it to the top. */
export const CategoryChange = NewCategory.partial();
export type CategoryChange = z.infer<typeof CategoryChange>;

export const categoriesApi = {
  'GET /category-paths': {
    summary: 'Categories to list a product in: those that the owner arranged, and those in use',
    access: 'signed-in',
    query: z.object({ q: text(200).optional() }),
    response: z.object({ data: z.array(z.string()) }),
  },
  'GET /admin/categories': {
    summary: 'One level of the category tree, with counts and commission',
    access: 'owner',
    query: CategoryTreeQuery,
    response: pageOf(ManagedCategory),
  },
  'POST /admin/categories': {
    summary: 'Add a category',
    access: 'owner',
    body: NewCategory,
    status: 201,
    response: ManagedCategory,
  },
  'PATCH /admin/categories/:categoryId': {
    summary: 'Rename a category, or move it with all that is in it',
    access: 'owner',
    body: CategoryChange,
    response: ManagedCategory,
  },
  'POST /admin/categories/:categoryId/merge': {
    summary: "Put a category's products and subcategories into another, which it answers",
    access: 'owner',
    body: z.strictObject({ intoId: Id }),
    response: ManagedCategory,
  },
  'DELETE /admin/categories/:categoryId': {
    summary: 'Delete a category; its products and subcategories move up one level',
    access: 'owner',
    response: ManagedCategory,
  },
} satisfies RouteTable;
