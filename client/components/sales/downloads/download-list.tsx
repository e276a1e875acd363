import type { OrderDownload } from '@markethall/shared';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { WHY_WITHHELD } from './download-labels';
import { FileLine } from './file-line';
import type { Downloads } from './use-downloads';

interface DownloadListProps extends Pick<Downloads, 'files' | 'save'> {
  /** The order ended unpaid, so no payment is expected any more. */
  isAbandoned?: boolean;
}

export function DownloadList({ files, save, isAbandoned }: DownloadListProps): ReactNode {
  const t = useTranslations('downloads');
  function noteFor({ status }: OrderDownload): string | undefined {
    if (status === 'ready') return undefined;
    return t(isAbandoned ? 'withheld.neverPaid' : WHY_WITHHELD[status]);
  }

  return (
    <ul aria-label={t('label')} aria-live="polite" className="space-y-3">
      {files.map((file) => (
        <FileLine
          key={file.itemId + file.fileId}
          name={file.name}
          size={file.size}
          note={noteFor(file)}
        >
          {file.status === 'ready' && (
            <ActionButton
              size="sm"
              aria-label={t('downloadFile', { name: file.name })}
              action={() => save(file)}
            >
              <Download /> {t('download')}
            </ActionButton>
          )}
        </FileLine>
      ))}
    </ul>
  );
}
