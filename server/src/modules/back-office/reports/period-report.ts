import type { Insights, PeriodFigures } from '@markethall/shared';
import {
  countDays,
  type Days,
  type Grouping,
  partsOf,
  periodBefore,
} from '@markethall/shared/calendar';
import { sum } from '@markethall/shared/money';
import { sql } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { ledgerSums } from '../../money';
import { countOf, figuresFor } from './figures';
import { ratesOf, type Sums } from './rates';
import { isInScope, type Scope } from './scope';

const MOST_DAYS_BY = { day: 45, week: 185 };
const MOST_PARTS = 1200;

export async function readPeriodReport(
  { db, currency }: Deps,
  scope: Scope,
  groupBy = fittingGrouping(scope),
): Promise<Insights> {
  const { reader, timeZone } = scope;
  const parts = listParts(scope, groupBy);
  const before = periodBefore(scope);
  // One query, so that the series, total and previous period come from the same snapshot.
  const days = await db
    .select({
      day: sql<string>`to_char(${ledgerSums.day}, 'YYYY-MM-DD')`,
      ...figuresFor(reader),
      chargebacks: countOf('dispute'),
    })
    .from(ledgerSums)
    .where(isInScope({ ...scope, from: before.from }))
    .groupBy(ledgerSums.day);

  function figuresOf({ from, to }: Days): PeriodFigures {
    const sums = addUp(days.filter(({ day }) => from <= day && day <= to));
    return { from, to, ...sums, ...ratesOf(sums) };
  }
  return {
    currency,
    timeZone,
    groupBy,
    total: figuresOf(scope),
    previous: figuresOf(before),
    series: parts.map(figuresOf),
  };
}

function fittingGrouping(period: Days): Grouping {
  const days = countDays(period);
  if (days <= MOST_DAYS_BY.day) return 'day';
  return days <= MOST_DAYS_BY.week ? 'week' : 'month';
}

function listParts(period: Days, groupBy: Grouping): Days[] {
  const parts: Days[] = [];
  for (const part of partsOf(period, groupBy)) {
    if (parts.push(part) > MOST_PARTS)
      throw invalidField('from', say('reports.tooLong', { groupBy, max: MOST_PARTS }));
  }
  return parts;
}

function addUp(days: Sums[]): Sums {
  const total = (field: keyof Sums): number => sum(days.map((day) => day[field]));
  return {
    volume: total('volume'),
    refunds: total('refunds'),
    disputes: total('disputes'),
    commission: total('commission'),
    promotions: total('promotions'),
    stripeFees: total('stripeFees'),
    sales: total('sales'),
    net: total('net'),
    chargebacks: total('chargebacks'),
  };
}
