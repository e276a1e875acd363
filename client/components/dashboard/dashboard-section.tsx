import type { ReactNode } from 'react';

interface DashboardSectionProps {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

/** Several cards under one heading. */
export function DashboardSection({ title, action, children }: DashboardSectionProps): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}
