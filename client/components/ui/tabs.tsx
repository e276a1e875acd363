import type { ReactNode } from 'react';

/** Tabs that do not fit wrap as buttons, because nothing shows that a row can be scrolled. */
export const TAB =
  'flex items-center gap-1.5 text-sm font-medium whitespace-nowrap text-muted hover:text-ink ' +
  'max-md:rounded-full max-md:border max-md:bg-surface max-md:px-3.5 max-md:py-2 max-md:chosen:bg-accent-soft ' +
  'md:border-b-2 md:border-transparent md:py-3 md:-outline-offset-2 chosen:border-accent! chosen:text-ink';

/** A row of links, each with the class `TAB`. */
export function Tabs({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <nav
      aria-label={label}
      className="mt-5 mb-6 flex flex-wrap max-md:gap-2 md:gap-x-6 md:shadow-[inset_0_-1px_var(--color-line)]"
    >
      {children}
    </nav>
  );
}
