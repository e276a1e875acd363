import type { Import } from '@markethall/shared';
import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '@/components/dashboard/callout';
import { StatCards } from '@/components/dashboard/stat-row';
import { ButtonLink } from '@/components/ui/button';
import { DownloadLink } from '@/components/ui/download-link';
import { count } from '@/lib/words';
import { useShopParams } from '../shop-context';
import { ImportNotes } from './import-notes';
import { PictureProgress, RowProgress } from './import-progress';

/** Of each kind of note, the API gives no more than this. */
const MOST_NOTES = 1000;
const AND_MORE = ' These are the first; the report has them all.';

/** An import that is under way, or done. */
export function ImportReport({ run }: { run: Import }): ReactNode {
  const { products, rows, problems, warnings } = run;
  const stats = [
    { label: 'New', value: products.created, note: 'Products added to your shop' },
    { label: 'Updated', value: products.updated, note: 'Known from before' },
    { label: 'Unchanged', value: products.unchanged, note: 'Already as in the file' },
    { label: 'Skipped', value: rows.skipped, note: 'Rows that were left out' },
  ].map((stat) => ({ ...stat, value: stat.value.toLocaleString('en-US') }));

  return (
    <>
      <div aria-live="polite">
        {run.status === 'done' ? <Outcome run={run} /> : <RowProgress run={run} />}
      </div>
      <PictureProgress run={run} />
      <StatCards stats={stats} />
      <ImportNotes
        title="Skipped rows"
        description={`Mend them in the file and import it again: nothing will be doubled.${problems.length >= MOST_NOTES ? AND_MORE : ''}`}
        tone="bad"
        notes={problems}
      />
      <ImportNotes
        title="Warnings"
        description={`These came in, but are worth a look.${warnings.length >= MOST_NOTES ? AND_MORE : ''}`}
        tone="warn"
        notes={warnings}
      />
    </>
  );
}

function Outcome({ run }: { run: Import }): ReactNode {
  const { sellerId } = useShopParams();
  const { created, updated, unchanged } = run.products;
  const { skipped, done } = run.rows;
  const total = created + updated + unchanged;

  return (
    <Callout
      icon={skipped > 0 ? CircleAlert : CircleCheck}
      tone={skipped > 0 ? 'warn' : 'good'}
      title={`${count(total, 'product')} imported`}
      text={
        skipped > 0
          ? `Of ${count(done, 'row')}, ${skipped.toLocaleString('en-US')} had to be skipped.`
          : 'No row was skipped.'
      }
    >
      {run.problems.length + run.warnings.length > 0 && (
        <DownloadLink href={`/api/v1/sellers/${sellerId}/imports/${run.id}/report.csv`}>
          Report as CSV
        </DownloadLink>
      )}
      <ButtonLink href="/seller/products">See your products</ButtonLink>
    </Callout>
  );
}
