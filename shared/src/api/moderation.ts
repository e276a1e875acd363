import type { RouteTable } from './route';

export const moderationApi = {} satisfies RouteTable;
