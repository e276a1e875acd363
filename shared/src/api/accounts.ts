import type { RouteTable } from './route';

export const accountsApi = {} satisfies RouteTable;
