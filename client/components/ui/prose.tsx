import { clsx } from 'clsx';
import type { ReactNode } from 'react';

/** Renders HTML that the server has already sanitised. Never pass it anything else. */
export function Prose({ html, className }: { html: string; className?: string }): ReactNode {
  // A wide table scrolls, so it must be focusable for keyboard users.
  const __html = html.replaceAll('<table>', '<table tabindex="0">');
  return <div className={clsx('prose-text', className)} dangerouslySetInnerHTML={{ __html }} />;
}
