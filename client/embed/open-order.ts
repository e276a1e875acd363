// Kept by the host page for its tab, as a frame may have no storage. The host's may be off too.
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

/** It is given out once, so that a reload does not report the sale again. */
export function takeOrder(slot: string): OpenOrder | null {
  if (!canKeepOrder()) return null;
  const kept = sessionStorage.getItem(slot);
  sessionStorage.removeItem(slot);
  return JSON.parse(kept ?? 'null') as OpenOrder | null;
}
