import { clsx } from 'clsx';
import { CircleAlert, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Tone, TONES } from './tone';

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const Icon = tone === 'bad' || tone === 'warn' ? CircleAlert : Info;
  return (
    <div
      role={tone === 'bad' ? 'alert' : undefined}
      className={clsx('flex gap-2.5 rounded-xl px-4 py-3 text-sm', TONES[tone])}
    >
      <Icon className="mt-0.5 size-4" />
      <div className="min-w-0 flex-1 whitespace-pre-line [&_a]:font-medium [&_a]:underline [&_a]:underline-offset-2">
        {children}
      </div>
    </div>
  );
}
