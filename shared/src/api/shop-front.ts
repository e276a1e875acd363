import type { RouteTable } from './route';

export const shopFrontApi = {} satisfies RouteTable;
