'use client';

import { GeistSans } from 'geist/font/sans';
import type { ReactNode } from 'react';
import { CrashMessage } from '@/components/site/crash-message';
import './globals.css';

export default function GlobalError({ retry }: { retry: () => void }): ReactNode {
  return (
    <html lang="en" className={GeistSans.variable}>
      <body>
        <title>This page did not load</title>
        <CrashMessage retry={retry} />
      </body>
    </html>
  );
}
