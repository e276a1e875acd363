import type { RouteTable } from './route';

export const categoriesApi = {} satisfies RouteTable;
