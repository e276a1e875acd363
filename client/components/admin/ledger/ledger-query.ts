export function orderEntriesPath(orderNumber: number): string {
  return `/admin/ledger?orderNumber=${orderNumber}#entries`;
}

/**
 * Parses "1042" or "#1042". Returns undefined for empty text, and null for an invalid order number.
 */
export function readOrderNumber(text = ''): number | null | undefined {
  const digits = text.trim().replace(/^#/, '');
  if (digits === '') return undefined;
  return /^[1-9]\d{0,8}$/.test(digits) ? Number(digits) : null;
}
