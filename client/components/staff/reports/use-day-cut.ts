import { dayIn } from '@markethall/shared/calendar';
import { useState } from 'react';
import { useSite } from '@/components/ui/site/site-context';
import { nameOfZone } from './zone-name';

interface DayCut {
  timeZone: string;
  zoneName: string;
  today: string;
}

/** The marketplace's days, which are the same for every reader wherever they are. */
export function useDayCut(): DayCut {
  const { timeZone } = useSite().marketplace;
  const [now] = useState(() => new Date());
  return { timeZone, zoneName: nameOfZone(timeZone), today: dayIn(timeZone, now) };
}
