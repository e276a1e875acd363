import type { KeyboardEvent } from 'react';

/**
 * Enter moves down a row, as in a spreadsheet. Barcode scanners send Enter too, so it must not
 * submit the form.
 */
export function stepDownOnEnter(event: KeyboardEvent): void {
  const { key, target, nativeEvent } = event;
  if (key !== 'Enter' || nativeEvent.isComposing || !(target instanceof HTMLInputElement)) return;
  event.preventDefault();
  const field = target.name.split('.').at(-1);
  const row = target.closest('li')?.nextElementSibling;
  const below = row?.querySelector<HTMLInputElement>(`[name$=".${field}"]`);
  below?.focus();
  below?.select();
}
