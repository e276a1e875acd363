import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from './button';

/** Uses a plain anchor, because Next's router cannot handle a file download. */
export function DownloadLink({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <a href={href} download className={buttonClass({ variant: 'secondary' })}>
      <Download /> {children}
    </a>
  );
}
