import { clsx } from 'clsx';
import type { ReactNode } from 'react';

/** Formatted text, which the server must have sanitised. */
export function Prose({ html, className }: { html: string; className?: string }): ReactNode {
  // A wide table scrolls, so the keyboard must be able to reach it.
  const __html = html.replaceAll('<table>', '<table tabindex="0">');
  return <div className={clsx('prose-text', className)} dangerouslySetInnerHTML={{ __html }} />;
}
