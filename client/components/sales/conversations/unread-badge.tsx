'use client';

import type { ConversationSide } from '@markethall/shared';
import type { ReactNode } from 'react';
import { UnreadCount } from './unread-count';
import { useUnread } from './use-unread';

interface UnreadBadgeProps {
  side: ConversationSide;
  sellerId?: string;
}

export function UnreadBadge({ side, sellerId = '' }: UnreadBadgeProps): ReactNode {
  const unread = useUnread();
  return <UnreadCount count={side === 'shop' ? (unread.shops[sellerId] ?? 0) : unread[side]} />;
}
