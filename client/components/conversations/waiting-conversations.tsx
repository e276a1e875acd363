import type { ReactNode } from 'react';

export function WaitingConversations(_props: { sellerId?: string }): ReactNode {
  return null;
}
