import type { Dispute } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { useDisputeStatuses, timeLeft } from './dispute-labels';

/** A dispute's status and, while it needs a response, the time left. */
export function DisputeBadges({ dispute: { status, dueBy } }: { dispute: Dispute }): ReactNode {
  const t = useTranslations('disputes.timeLeft');
  const statuses = useDisputeStatuses();
  const [now] = useState(Date.now);
  return (
    <>
      <Badge {...statuses[status]} />
      {status === 'needs_response' && dueBy && <Badge {...timeLeft(dueBy, now, t)} />}
    </>
  );
}
