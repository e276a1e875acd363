import type { RouteTable } from './route';

export const capabilitiesApi = {} satisfies RouteTable;
