// The pending order is kept in the host page's session storage, because a third-party frame may
// have none. The host's storage can be disabled too.
import type { OpenOrder } from './protocol';

export function canKeepOrder(): boolean {
  try {
    return Boolean(sessionStorage);
  } catch {
    return false;
  }
}

export function keepOrder(slot: string, order: OpenOrder): void {
  if (canKeepOrder()) sessionStorage.setItem(slot, JSON.stringify(order));
}

/** Removes the order as it reads it, so that a reload does not report the sale twice. */
export function takeOrder(slot: string): OpenOrder | null {
  if (!canKeepOrder()) return null;
  const kept = sessionStorage.getItem(slot);
  sessionStorage.removeItem(slot);
  return JSON.parse(kept ?? 'null') as OpenOrder | null;
}
