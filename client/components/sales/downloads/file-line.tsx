import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';

interface FileLineProps {
  name: string;
  size: number;
  note?: string;
  /** An action button. */
  children?: ReactNode;
}

export function FileLine({ name, size, note, children }: FileLineProps): ReactNode {
  const format = useFormat();
  return (
    <li className="flex flex-wrap items-center gap-3 text-sm">
      <span className="grid size-10 shrink-0 place-items-center rounded-lg bg-accent-soft text-accent">
        <FileDown className="size-[18px]" />
      </span>
      <div className="min-w-0 grow basis-24">
        <p className="font-medium">{name}</p>
        <p className="text-[13px] text-muted">
          {format.fileSize(size)}
          {note && ` · ${note}`}
        </p>
      </div>
      {children}
    </li>
  );
}
