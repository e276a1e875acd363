'use client';

import { useLayoutEffect } from 'react';

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

declare global {
  interface Window {
    /** Filled by a script in the root layout, until the page's own scripts run. */
    editedEarly?: Set<Field>;
  }
}

/** React does not hear of what was typed or picked before it started, so this says it again. */
export function EarlyInput(): null {
  useLayoutEffect(() => {
    const edited = window.editedEarly ?? [];
    delete window.editedEarly;
    for (const field of edited) repeatEdit(field);
  }, []);
  return null;
}

// React passes over an event unless the field differs from what it last saw set.
function repeatEdit(field: Field): void {
  if (field instanceof HTMLInputElement && ['checkbox', 'radio'].includes(field.type)) {
    if (field.type === 'radio' && !field.checked) return;
    field.checked = !field.checked;
    return field.click();
  }
  if (field.type !== 'file' && !(field instanceof HTMLSelectElement)) {
    const typed = field.value;
    field.value = field.defaultValue;
    Reflect.set(Object.getPrototypeOf(field) as object, 'value', typed, field);
  }
  field.dispatchEvent(new Event('change', { bubbles: true }));
}
