import type { ReactNode } from 'react';
import { AreaMessages } from '@/components/ui/site/area-messages';

export default function BuyerLayout({ children }: { children: ReactNode }): ReactNode {
  return <AreaMessages area="buyer">{children}</AreaMessages>;
}
