import type { ReactNode } from 'react';

/** A detail page's layout: the main panels, with a narrow column beside them. */
export function DetailColumns({
  aside,
  children,
}: {
  aside: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[minmax(0,1fr)_18rem]">
      <div className="space-y-6">{children}</div>
      <div className="space-y-6">{aside}</div>
    </div>
  );
}
