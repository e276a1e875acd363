'use client';

import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, buttonClass } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy';
import { Notice } from '@/components/ui/notice';

export function BackupCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  const t = useTranslations('account.security.totp.codes');
  const file = `data:text/plain,${encodeURIComponent(`${codes.join('\n')}\n`)}`;
  return (
    <>
      <Notice tone="warn">{t('text')}</Notice>
      <ul
        aria-label={t('label')}
        className="grid grid-cols-2 gap-x-3 gap-y-2 rounded-xl bg-sunken p-4 font-mono text-[13px] whitespace-nowrap sm:text-sm md:grid-cols-4"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        <CopyButton text={codes.join('\n')} />
        <a href={file} download={t('fileName')} className={buttonClass({ variant: 'secondary' })}>
          <Download /> {t('download')}
        </a>
        <Button onClick={onDone}>{t('done')}</Button>
      </div>
    </>
  );
}
