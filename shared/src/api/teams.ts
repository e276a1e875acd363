import type { RouteTable } from './route';

export const teamsApi = {} satisfies RouteTable;
