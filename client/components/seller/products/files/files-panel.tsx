import { MAX_DIGITAL_FILE_BYTES, MAX_DIGITAL_FILES } from '@markethall/shared/constants';
import { FileUp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { DropZone } from '@/components/staff/fields/drop-zone';
import { Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { useFormState } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { randomKey } from '@/lib/api/browser';
import { useFormat } from '@/lib/i18n/format';
import { type Grid, nameOf } from '../variants/grid';
import { FileRow } from './file-row';
import type { FileDraft, FileDrafts } from './use-file-drafts';

export function FilesPanel({ files, grid }: { files: FileDrafts; grid: Grid }): ReactNode {
  const t = useTranslations('products.files');
  const largest = useFormat().fileSize(MAX_DIGITAL_FILE_BYTES);
  const { drafts } = files;
  const { fields, clearErrors } = useFormState();
  const [inputError, setInputError] = useState<string>();
  const variantNames = Object.fromEntries(
    grid.variants.map(({ key, values, title }, index) => [
      key,
      nameOf(grid.options, values) || title || t('unnamedVariant', { number: index + 1 }),
    ]),
  );

  function change(next: FileDraft[], problem?: string): void {
    setInputError(problem);
    clearErrors('files');
    files.change(next);
  }

  function problemOf({ name, size }: File): string | null {
    if (size === 0) return t('empty', { name });
    return size > MAX_DIGITAL_FILE_BYTES ? t('tooLarge', { name, largest }) : null;
  }

  function add(chosen: File[]): void {
    const added = chosen
      .filter((file) => !problemOf(file))
      .map((file) => ({
        id: randomKey(),
        name: file.name,
        size: file.size,
        variantKey: null,
        file,
      }));
    const all = [...drafts, ...added];
    const excess =
      all.length > MAX_DIGITAL_FILES ? t('tooMany', { most: MAX_DIGITAL_FILES }) : undefined;
    change(all.slice(0, MAX_DIGITAL_FILES), chosen.map(problemOf).find(Boolean) ?? excess);
  }

  return (
    <FocusKeeper state={drafts.length}>
      <Panel title={t('title')} description={t('description')}>
        <UnservedNotice drafts={drafts} variantNames={variantNames} />
        {drafts.length > 0 && (
          <ul aria-label={t('title')} className="divide-y rounded-xl border">
            {drafts.map((draft, index) => (
              <FileRow
                key={draft.id}
                draft={draft}
                variantNames={variantNames}
                onAssign={(variantKey) => change(drafts.with(index, { ...draft, variantKey }))}
                onRemove={() => change(drafts.toSpliced(index, 1))}
              />
            ))}
          </ul>
        )}
        <DropZone
          name="files"
          multiple
          icon={FileUp}
          label={t('add')}
          hint={t('limits', { most: MAX_DIGITAL_FILES, largest })}
          error={inputError ?? fields.files}
          onFiles={add}
        />
      </Panel>
    </FocusKeeper>
  );
}

interface UnservedNoticeProps {
  drafts: FileDraft[];
  variantNames: Record<string, string>;
}

function UnservedNotice({ drafts, variantNames }: UnservedNoticeProps): ReactNode {
  const t = useTranslations('products.files');
  const [first, ...others] = Object.entries(variantNames).filter(
    ([key]) => !drafts.some(({ variantKey }) => variantKey === null || variantKey === key),
  );
  if (!first) return null;
  return (
    <Notice tone="warn">
      {drafts.length === 0
        ? t('none')
        : t('unserved', { variant: first[1], others: others.length })}
    </Notice>
  );
}
