import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from './button';

/** A file from the API, which the router must leave to the browser. */
export function DownloadLink({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <a href={href} download className={buttonClass({ variant: 'secondary' })}>
      <Download /> {children}
    </a>
  );
}
