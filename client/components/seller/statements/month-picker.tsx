import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/controls';
import { addMonths, monthName } from './months';

const LISTED_MONTHS = 24;

interface MonthPickerProps {
  month: string;
  latest: string;
  onChange: (month: string) => void;
}

/** The list holds the recent months, and the arrows go on beyond it. */
export function MonthPicker({ month, latest, onChange }: MonthPickerProps): ReactNode {
  const recent = Array.from({ length: LISTED_MONTHS }, (_, back) => addMonths(latest, -back));
  const options = Object.fromEntries([...recent, month].map((each) => [each, monthName(each)]));

  return (
    <div className="flex items-center gap-1">
      <Button
        variant="ghost"
        size="icon"
        aria-label="Month before"
        onClick={() => onChange(addMonths(month, -1))}
      >
        <ChevronLeft />
      </Button>
      <Select
        aria-label="Month"
        options={options}
        value={month}
        onChange={(event) => onChange(event.target.value)}
      />
      <Button
        variant="ghost"
        size="icon"
        aria-label="Month after"
        disabled={month === latest}
        onClick={() => onChange(addMonths(month, 1))}
      >
        <ChevronRight />
      </Button>
    </div>
  );
}
