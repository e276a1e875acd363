import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';

interface ProtectionNoteProps {
  title: string;
  /** Buttons shown below the text. */
  actions?: ReactNode;
  children: ReactNode;
}

/** How buyer protection looks wherever a buyer meets it. */
export function ProtectionNote({ title, actions, children }: ProtectionNoteProps): ReactNode {
  return (
    <div role="group" aria-label={title} className="flex gap-3 text-sm">
      <ShieldCheck className="mt-px size-[18px] shrink-0 text-accent" />
      <div className="min-w-0 flex-1">
        <p className="font-medium">{title}</p>
        <p className="mt-0.5 text-[13px] leading-relaxed text-muted">{children}</p>
        <div className="mt-3 flex flex-wrap gap-2 empty:hidden">{actions}</div>
      </div>
    </div>
  );
}
