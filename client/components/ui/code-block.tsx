import type { ReactNode } from 'react';

export function CodeBlock({ label, children }: { label: string; children: string }): ReactNode {
  return (
    <pre
      role="group"
      aria-label={label}
      tabIndex={0}
      className="max-h-80 overflow-auto rounded-xl bg-sunken px-4 py-3 font-mono text-xs leading-relaxed whitespace-pre-wrap"
    >
      {children}
    </pre>
  );
}
