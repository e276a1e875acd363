import type { ComponentProps, ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy';

/** Shows a secret that cannot be retrieved again, with instructions for it. */
export function ShownOnce({
  children,
  ...field
}: ComponentProps<typeof CopyField> & { children: string }): ReactNode {
  return (
    <div className="space-y-3 rounded-2xl bg-accent-soft px-4 py-4 text-sm sm:px-6">
      <p role="status">{children}</p>
      <CopyField {...field} />
    </div>
  );
}
