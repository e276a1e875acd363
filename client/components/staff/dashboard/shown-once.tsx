import type { ComponentProps, ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy';

/** A secret that the server will not give again, with what to do with it. */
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
