import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface DashboardSectionProps {
  title: string;
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** Several cards under one heading. */
export function DashboardSection({
  title,
  action,
  className,
  children,
}: DashboardSectionProps): ReactNode {
  return (
    <section aria-label={title} className={clsx('flex flex-col gap-3', className)}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}
