import { MAX_IMPORT_BYTES, MAX_IMPORT_ROWS } from '@markethall/shared/constants';
import { FileSpreadsheet } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ProgressMeter } from '@/components/staff/dashboard/progress-meter';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { DropZone } from '@/components/staff/fields/drop-zone';
import { createOnce } from '@/lib/api/browser';
import { fieldMessageOf } from '@/lib/api/field-message';
import { useFormat } from '@/lib/i18n/format';
import { useNavigateIfStillHere } from '@/lib/use-navigate-if-still-here';

export function ImportUpload(): ReactNode {
  const t = useTranslations('imports.upload');
  const largest = useFormat().fileSize(MAX_IMPORT_BYTES);
  const params = useShopParams();
  const navigate = useNavigateIfStillHere();
  const [upload, setUpload] = useState<{ name: string; share: number } | null>(null);
  const [error, setError] = useState<string>();

  async function send(file: File): Promise<void> {
    const { name, size } = file;
    if (size > MAX_IMPORT_BYTES) return setError(t('tooLarge', { name, largest }));

    setError(undefined);
    setUpload({ name, share: 0 });
    try {
      const { id } = await createOnce('POST /sellers/:sellerId/imports', {
        params,
        body: { hold: true },
        file,
        onProgress: (share) => setUpload({ name, share }),
      });
      navigate(`/seller/products/import/${id}`);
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
        label={t('label')}
        hint={t('limits', { largest, rows: MAX_IMPORT_ROWS })}
        accept=".csv,.tsv,.txt,.xlsx,text/csv,text/tab-separated-values"
        error={error}
        onFiles={([file]) => {
          if (file && !upload) void send(file);
        }}
      />
      {upload && (
        <div className="space-y-1.5">
          <p className="truncate text-[13px] text-muted">{t('uploading', { name: upload.name })}</p>
          <ProgressMeter label={t('uploading', { name: upload.name })} share={upload.share} />
        </div>
      )}
    </div>
  );
}
