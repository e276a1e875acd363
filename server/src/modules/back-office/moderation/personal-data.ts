import { and, eq, ne, notExists } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { PersonalData } from '../../../infra/feature';
import { products } from '../../catalogue';
import { reportCases, reports, suspensions } from './tables';

export const personalData: PersonalData = {
  async export({ db }, user) {
    const { reason, details, createdAt } = reports;
    const own = await db
      .select({
        product: products.title,
        reviewId: reportCases.reviewId,
        reason,
        details,
        createdAt,
      })
      .from(reports)
      .innerJoin(reportCases, eq(reportCases.id, reports.caseId))
      .innerJoin(products, eq(products.id, reportCases.productId))
      .where(eq(reports.reporterId, user.id))
      .orderBy(reports.id);
    return { reports: own };
  },

  async erase(_deps, tx, user) {
    await tx.delete(suspensions).where(eq(suspensions.userId, user.id));
    const erased = await tx
      .delete(reports)
      .where(eq(reports.reporterId, user.id))
      .returning({ caseId: reports.caseId });

    // Keep upheld cases, because the owner needs them to undo the decision.
    await tx.delete(reportCases).where(
      and(
        isAnyOf(
          reportCases.id,
          erased.map(({ caseId }) => caseId),
        ),
        ne(reportCases.status, 'upheld'),
        notExists(tx.select().from(reports).where(eq(reports.caseId, reportCases.id))),
      ),
    );
  },
};
