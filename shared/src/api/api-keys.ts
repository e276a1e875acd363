import type { RouteTable } from './route';

export const apiKeysApi = {} satisfies RouteTable;
