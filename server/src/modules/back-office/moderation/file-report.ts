import type { NewReport, Report } from '@markethall/shared';
import { and, eq, isNull } from 'drizzle-orm';
import { foundRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidField } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { say } from '../../../infra/words';
import { isOnSale, products } from '../../catalogue';
import { noSuchReview, reviews } from '../../engagement';
import { sellers } from '../../people';
import { type CaseRow, reportCases, reports } from './tables';

type Target = Pick<CaseRow, 'productId' | 'reviewId'>;

/** A report from a new person reopens a dismissed case. */
export async function fileReport(
  { db, now }: Deps,
  reporterId: string,
  { kind, id: caseId, reason, details }: NewReport,
): Promise<Report> {
  if (reason === 'other' && !details)
    throw invalidField('details', say('moderation.detailsNeeded'));
  const report = { id: newId('report'), reason, details, createdAt: now() };

  await db.transaction(async (tx) => {
    const target = await (kind === 'product'
      ? lockReportedProduct(tx, caseId)
      : lockReportedReview(tx, caseId));
    const reopened = { status: 'open', lastReportId: report.id } as const;
    await tx
      .insert(reportCases)
      .values({ id: caseId, ...target, ...reopened })
      .onConflictDoUpdate({ target: reportCases.id, set: reopened });

    const { rowCount } = await tx
      .insert(reports)
      .values({ ...report, caseId, reporterId })
      .onConflictDoNothing();
    if (rowCount === 0) throw new AppError('already_exists', say('moderation.reportedAlready'));
  });
  return { ...report, createdAt: report.createdAt.toISOString() };
}

// Only public products can be reported. The lock keeps it public until the report is saved.

async function lockReportedProduct(tx: Transaction, id: string): Promise<Target> {
  const found = await tx
    .select({ productId: products.id })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(eq(products.id, id), isOnSale))
    .for('share', { of: products });
  return { ...foundRow(found, 'product'), reviewId: null };
}

async function lockReportedReview(tx: Transaction, id: string): Promise<Target> {
  const [target] = await tx
    .select({ productId: reviews.productId, reviewId: reviews.id })
    .from(reviews)
    .where(and(eq(reviews.id, id), isNull(reviews.hiddenAt)))
    .for('share');
  if (!target) throw noSuchReview();
  return target;
}
