import type { ReactNode } from 'react';

/** Makes state that no field holds, such as a list of images, count as a form's unsaved work. */
export function TrackedValue({ value }: { value: unknown }): ReactNode {
  return <input type="hidden" value={JSON.stringify(value)} />;
}
