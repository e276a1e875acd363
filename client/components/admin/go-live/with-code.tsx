import type { ReactNode } from 'react';

/** A setting, such as SMTP_URL or WORKER=off, or a command in quotes. */
const CODE = /(\b[A-Z][A-Z\d]*(?:_[A-Z\d]+)+(?:=\w+)?|\bWORKER=\w+|"(?:markethall|stripe) [^"]+")/;

/** Sets the settings and commands in a plain sentence as code. */
export function WithCode({ children }: { children: string }): ReactNode {
  return children.split(CODE).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <code key={index} className="rounded-md bg-sunken px-1.5 py-0.5 font-mono text-xs text-ink">
        {part.replaceAll('"', '')}
      </code>
    ),
  );
}
