import { dayIn } from '@markethall/shared/calendar';
import { useState } from 'react';
import { useSite } from '@/components/ui/site/site-context';
import { nameOfZone } from './zone-name';

interface ReportingTimeZone {
  timeZone: string;
  zoneName: string;
  today: string;
}

/** Reports use the marketplace's time zone, so a day is the same for every user. */
export function useReportingTimeZone(): ReportingTimeZone {
  const { timeZone } = useSite().marketplace;
  const [now] = useState(() => new Date());
  return { timeZone, zoneName: nameOfZone(timeZone), today: dayIn(timeZone, now) };
}
