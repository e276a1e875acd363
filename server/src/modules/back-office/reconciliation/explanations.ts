import type { Difference, Explanation, Reconciliation } from '@markethall/shared';
import { and, eq } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { invalidField } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { explanations, reconciliations } from './tables';

export async function saveExplanation(
  db: Queryable,
  runId: string,
  { subject, stripeId, note }: Explanation,
): Promise<void> {
  const run = foundRow(
    await db.select().from(reconciliations).where(eq(reconciliations.id, runId)),
    'reconciliation',
  );
  const found = run.differences.find((one) => one.subject === subject && one.stripeId === stripeId);
  if (!found) throw invalidField('stripeId', say('reconciliation.noSuchDifference'));
  const { stripeAmount, ledgerAmount } = found;
  await db.transaction(async (tx) => {
    await tx
      .delete(explanations)
      .where(and(eq(explanations.stripeId, stripeId), eq(explanations.subject, subject)));
    if (note === null) return;
    await tx
      .insert(explanations)
      .values({ subject, stripeId, stripeAmount, ledgerAmount, note })
      .onConflictDoNothing();
  });
}

export async function separateExplained(
  db: Queryable,
  all: Difference[],
): Promise<Pick<Reconciliation, 'differences' | 'explained'>> {
  const ids = all.map(({ stripeId }) => stripeId);
  const rows =
    all.length > 0
      ? await db.select().from(explanations).where(isAnyOf(explanations.stripeId, ids))
      : [];
  const notes = new Map(rows.map((row) => [keyOf(row), row.note]));
  return {
    differences: all.filter((one) => !notes.has(keyOf(one))),
    explained: all.flatMap((one) => {
      const note = notes.get(keyOf(one));
      return note ? [{ ...one, note }] : [];
    }),
  };
}

function keyOf(one: Omit<typeof explanations.$inferSelect, 'note'>): string {
  return [one.subject, one.stripeId, one.stripeAmount, one.ledgerAmount].join();
}
