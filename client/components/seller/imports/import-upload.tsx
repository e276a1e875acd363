import { MAX_IMPORT_BYTES, MAX_IMPORT_ROWS } from '@markethall/shared/constants';
import { FileSpreadsheet } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DropZone } from '@/components/dashboard/drop-zone';
import { Meter } from '@/components/dashboard/meter';
import { fileSizeText } from '@/lib/file-size';
import { useMoveOn } from '@/components/dashboard/use-move-on';
import { createOnce } from '@/lib/api/browser';
import { fieldMessageOf } from '@/lib/api/field-message';
import { count } from '@/lib/words';
import { useShopParams } from '../shop-context';

const LARGEST = fileSizeText(MAX_IMPORT_BYTES);

export function ImportUpload(): ReactNode {
  const params = useShopParams();
  const moveOn = useMoveOn();
  const [upload, setUpload] = useState<{ name: string; share: number } | null>(null);
  const [error, setError] = useState<string>();

  async function send(file: File): Promise<void> {
    const { name, size } = file;
    if (size > MAX_IMPORT_BYTES)
      return setError(`“${name}” is larger than ${LARGEST}. Split it, and import each part.`);

    setError(undefined);
    setUpload({ name, share: 0 });
    try {
      const { id } = await createOnce('POST /sellers/:sellerId/imports', {
        params,
        body: { hold: true },
        file,
        onProgress: (share) => setUpload({ name, share }),
      });
      moveOn(`/seller/products/import/${id}`);
    } catch (failure) {
      setError(fieldMessageOf(failure));
      setUpload(null);
    }
  }

  return (
    <div className="space-y-4">
      <DropZone
        isTall
        icon={FileSpreadsheet}
        label="Drop a file here, or choose one"
        hint={`CSV, TSV or XLSX, of up to ${LARGEST} and ${count(MAX_IMPORT_ROWS, 'row')}`}
        accept=".csv,.tsv,.txt,.xlsx,text/csv,text/tab-separated-values"
        error={error}
        onFiles={([file]) => {
          if (file && !upload) void send(file);
        }}
      />
      {upload && (
        <div className="space-y-1.5">
          <p className="truncate text-[13px] text-muted">Uploading {upload.name}</p>
          <Meter label={`Uploading ${upload.name}`} share={upload.share} />
        </div>
      )}
    </div>
  );
}
