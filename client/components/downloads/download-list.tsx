import type { OrderDownload } from '@markethall/shared';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { NEVER_PAID, WHY_WITHHELD } from './download-words';
import { FileLine } from './file-line';
import type { Downloads } from './use-downloads';

interface DownloadListProps extends Pick<Downloads, 'files' | 'save'> {
  /** No payment is coming any more. */
  isGivenUp?: boolean;
}

export function DownloadList({ files, save, isGivenUp }: DownloadListProps): ReactNode {
  function remarkOn({ status }: OrderDownload): string | undefined {
    if (status === 'ready') return undefined;
    return isGivenUp ? NEVER_PAID : WHY_WITHHELD[status];
  }

  return (
    <ul aria-label="Downloads" aria-live="polite" className="space-y-3">
      {files.map((file) => (
        <FileLine
          key={file.itemId + file.fileId}
          name={file.name}
          size={file.size}
          remark={remarkOn(file)}
        >
          {file.status === 'ready' && (
            <ActionButton size="sm" aria-label={`Download ${file.name}`} action={() => save(file)}>
              <Download /> Download
            </ActionButton>
          )}
        </FileLine>
      ))}
    </ul>
  );
}
