import type { ShopRole } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';

interface PersonRowProps {
  media: ReactNode;
  title: string;
  detail: ReactNode;
  shopRole: ShopRole;
  /** Action buttons. */
  children: ReactNode;
}

export function PersonRow({ media, title, detail, shopRole, children }: PersonRowProps): ReactNode {
  const t = useTranslations('team.roles');
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3.5 text-sm sm:px-6">
      <div className="flex min-w-0 grow basis-60 items-center gap-3">
        {media}
        <div className="min-w-0">
          <p className="flex items-center gap-2">
            <span className="truncate font-medium">{title}</span>
            <Badge
              label={t(`${shopRole}.name`)}
              tone={shopRole === 'owner' ? 'accent' : 'neutral'}
            />
          </p>
          <p className="truncate text-[13px] text-muted">{detail}</p>
        </div>
      </div>
      <div className="flex items-center gap-2 empty:hidden max-sm:pl-12">{children}</div>
    </li>
  );
}
