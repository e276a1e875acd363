import { MAX_DIGITAL_FILE_BYTES, MAX_DIGITAL_FILES } from '@markethall/shared/constants';
import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DropZone } from '@/components/dashboard/drop-zone';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { fileSizeText } from '@/lib/file-size';
import { Panel } from '@/components/ui/card';
import { useFormState } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { randomKey } from '@/lib/api/browser';
import { type Grid, nameOf } from '../variants/grid';
import { FileRow } from './file-row';
import type { FileDraft, FileDrafts } from './use-file-drafts';

const LARGEST = fileSizeText(MAX_DIGITAL_FILE_BYTES);
const TOO_MANY = `A product has at most ${MAX_DIGITAL_FILES} files. Pack some into a ZIP file.`;

function problemOf({ name, size }: File): string | null {
  if (size === 0) return `“${name}” is empty.`;
  return size > MAX_DIGITAL_FILE_BYTES ? `“${name}” is larger than ${LARGEST}.` : null;
}

export function FilesPanel({ files, grid }: { files: FileDrafts; grid: Grid }): ReactNode {
  const { drafts } = files;
  const { fields, clearErrors } = useFormState();
  const [refusal, setRefusal] = useState<string>();
  const variantNames = Object.fromEntries(
    grid.variants.map(({ key, values, title }, place) => [
      key,
      nameOf(grid.options, values) || title || `Variant ${place + 1}`,
    ]),
  );

  function change(next: FileDraft[], problem?: string): void {
    setRefusal(problem);
    clearErrors('files');
    files.change(next);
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
    const excess = all.length > MAX_DIGITAL_FILES ? TOO_MANY : undefined;
    change(all.slice(0, MAX_DIGITAL_FILES), chosen.map(problemOf).find(Boolean) ?? excess);
  }

  return (
    <FocusKeeper state={drafts.length}>
      <Panel
        title="Files"
        description="Private. Buyers can download them once their payment has cleared."
      >
        <UnservedNotice drafts={drafts} variantNames={variantNames} />
        {drafts.length > 0 && (
          <ul aria-label="Files" className="divide-y rounded-xl border">
            {drafts.map((draft, place) => (
              <FileRow
                key={draft.id}
                draft={draft}
                variantNames={variantNames}
                onAssign={(variantKey) => change(drafts.with(place, { ...draft, variantKey }))}
                onRemove={() => change(drafts.toSpliced(place, 1))}
              />
            ))}
          </ul>
        )}
        <DropZone
          name="files"
          multiple
          icon={FileUp}
          label="Add files"
          hint={`Up to ${MAX_DIGITAL_FILES}, of ${LARGEST} each`}
          error={refusal ?? fields.files}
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
  const [first, ...others] = Object.entries(variantNames).filter(
    ([key]) => !drafts.some(({ variantKey }) => variantKey === null || variantKey === key),
  );
  if (!first) return null;
  return (
    <Notice tone="warn">
      {drafts.length === 0
        ? 'This product has no file yet, so its buyers would have nothing to download.'
        : `Buyers of ${first[1]}${others.length > 0 ? ` and ${others.length} more` : ''} would have nothing to download.`}
    </Notice>
  );
}
