import type { ReactNode } from 'react';

/**
 * Main content with a summary that is sticky beside it on wide screens and below it on narrow ones.
 */
export function WithAside({
  aside,
  children,
}: {
  aside: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_24rem] lg:gap-8">
      <div className="space-y-5">{children}</div>
      <div className="top-24 space-y-5 lg:sticky">{aside}</div>
    </div>
  );
}
