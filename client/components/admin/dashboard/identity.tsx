import type { ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';

export function Identity({ name, area }: { name: string; area: string }): ReactNode {
  return (
    <div className="flex items-center gap-3 px-2 pt-2 pb-4 text-sm max-lg:hidden">
      <Avatar name={name} />
      <div className="min-w-0">
        <p className="truncate font-semibold">{name}</p>
        <p className="text-xs text-muted">{area}</p>
      </div>
    </div>
  );
}
