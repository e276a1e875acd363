import type { RouteTable } from './route';

export const reviewsApi = {} satisfies RouteTable;
