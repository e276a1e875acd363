import type { RouteTable } from './route';

export const systemApi = {} satisfies RouteTable;
