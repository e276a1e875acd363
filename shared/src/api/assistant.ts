import type { RouteTable } from './route';

export const assistantApi = {} satisfies RouteTable;
