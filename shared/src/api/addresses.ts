import type { RouteTable } from './route';

export const addressesApi = {} satisfies RouteTable;
