import type { Import } from '@markethall/shared';
import { CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '@/components/dashboard/callout';
import { Button, ButtonLink } from '@/components/ui/button';
import { ImportNotes } from './import-notes';

export function ImportFailure({ run, onRetry }: { run: Import; onRetry: () => void }): ReactNode {
  return (
    <>
      <Callout
        icon={CircleX}
        tone="bad"
        title="Nothing was imported"
        text="Change how the file is read and start again, or mend it and upload it anew."
      >
        <ButtonLink href="/seller/products/import" variant="secondary">
          Upload another file
        </ButtonLink>
        <Button onClick={onRetry}>Back to the choices</Button>
      </Callout>
      <ImportNotes title="What went wrong" tone="bad" notes={run.problems} />
    </>
  );
}
