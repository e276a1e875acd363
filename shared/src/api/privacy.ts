import type { RouteTable } from './route';

export const privacyApi = {} satisfies RouteTable;
