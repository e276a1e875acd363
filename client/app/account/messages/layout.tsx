import type { ReactNode } from 'react';
import { Inbox } from '@/components/sales/conversations/inbox';

export default function MessagesLayout({ children }: { children: ReactNode }): ReactNode {
  return <Inbox side="buyer">{children}</Inbox>;
}
