import type { RouteTable } from './route';

export const conversationsApi = {} satisfies RouteTable;
