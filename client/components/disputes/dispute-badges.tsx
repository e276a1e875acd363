import type { Dispute } from '@markethall/shared';
import { type ReactNode, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { DISPUTE_STATUSES, timeLeft } from './dispute-words';

/** Where a dispute stands and, while it needs an answer, how long is left. */
export function DisputeBadges({ dispute: { status, dueBy } }: { dispute: Dispute }): ReactNode {
  const [now] = useState(Date.now);
  return (
    <>
      <Badge {...DISPUTE_STATUSES[status]} />
      {status === 'needs_response' && dueBy && <Badge {...timeLeft(dueBy, now)} />}
    </>
  );
}
