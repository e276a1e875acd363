import type { RouteTable } from './route';

export const lookupApi = {} satisfies RouteTable;
