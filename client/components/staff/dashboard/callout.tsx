import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { type Tone, TONES } from '@/components/ui/tone';

interface CalloutProps {
  icon: LucideIcon;
  tone?: Tone;
  title: ReactNode;
  text: ReactNode;
  /** Action buttons. */
  children?: ReactNode;
}

/** A highlighted card that shows a status and the actions available. */
export function Callout({
  icon: Icon,
  tone = 'accent',
  title,
  text,
  children,
}: CalloutProps): ReactNode {
  return (
    <Card className="flex flex-wrap items-center gap-4 p-4 sm:px-6 sm:py-5">
      <div className="flex grow basis-64 items-center gap-4">
        <span
          className={clsx('grid size-11 shrink-0 place-items-center rounded-full', TONES[tone])}
        >
          <Icon className="size-5" />
        </span>
        <div className="min-w-0">
          <h2 className="font-semibold tracking-tight">{title}</h2>
          <p className="text-sm text-muted">{text}</p>
        </div>
      </div>
      <div className="flex flex-wrap gap-2 empty:hidden max-sm:w-full max-sm:*:grow">
        {children}
      </div>
    </Card>
  );
}
