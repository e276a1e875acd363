'use client';

import { useLayoutEffect } from 'react';

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

declare global {
  interface Window {
    /** The fields edited before hydration, recorded by an inline script in the root layout. */
    editedEarly?: Set<Field>;
  }
}

/** React misses anything typed or selected before hydration, so this replays those edits. */
export function EarlyInput(): null {
  useLayoutEffect(() => {
    const edited = window.editedEarly ?? [];
    delete window.editedEarly;
    for (const field of edited) repeatEdit(field);
  }, []);
  return null;
}

// React ignores a change event unless the value differs from the one it last tracked, so the value
// is reset first.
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
