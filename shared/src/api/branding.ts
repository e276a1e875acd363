import type { RouteTable } from './route';

export const brandingApi = {} satisfies RouteTable;
