import type { RouteTable } from './route';

export const webhooksApi = {} satisfies RouteTable;
