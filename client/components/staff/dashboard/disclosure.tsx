import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';

interface DisclosureProps {
  label: string;
  /**
   * Opens the section. It stays open if this turns false again, because the user may still be using
   * it.
   */
  isNeeded?: boolean;
  children: ReactNode;
}

/** A collapsible section for options that most people do not need. */
export function Disclosure({ label, isNeeded = false, children }: DisclosureProps): ReactNode {
  const [wasNeeded, setWasNeeded] = useState(isNeeded);
  if (isNeeded && !wasNeeded) setWasNeeded(true);

  return (
    <details open={wasNeeded} className="group not-first:border-t">
      <summary className="flex list-none items-center gap-2 rounded-2xl px-4 py-3.5 text-sm font-medium -outline-offset-2 sm:px-6 [&::-webkit-details-marker]:hidden">
        <ChevronRight className="size-4 text-muted transition group-open:rotate-90" />
        {label}
      </summary>
      {children}
    </details>
  );
}
