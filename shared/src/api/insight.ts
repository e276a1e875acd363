import type { RouteTable } from './route';

export const insightApi = {} satisfies RouteTable;
