import type { RouteTable } from './route';

export const auditApi = {} satisfies RouteTable;
