import type { RouteTable } from './route';

export const remindersApi = {} satisfies RouteTable;
