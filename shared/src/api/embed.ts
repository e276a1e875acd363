import type { RouteTable } from './route';

export const embedApi = {} satisfies RouteTable;
