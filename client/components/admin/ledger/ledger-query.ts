export function orderEntriesPath(orderNumber: number): string {
  return `/admin/ledger?orderNumber=${orderNumber}#entries`;
}

/** Reads "1042" or "#1042". Undefined for nothing, and null for what no order is numbered. */
export function readOrderNumber(text = ''): number | null | undefined {
  const digits = text.trim().replace(/^#/, '');
  if (digits === '') return undefined;
  return /^[1-9]\d{0,8}$/.test(digits) ? Number(digits) : null;
}
