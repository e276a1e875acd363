import type { ReactNode } from 'react';

export function WaitingModeration(): ReactNode {
  return null;
}
