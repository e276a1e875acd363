import type { RouteTable } from './route';

export const paymentLinksApi = {} satisfies RouteTable;
