import type { Dispute, EvidenceKind } from '@markethall/shared';
import { MAX_EVIDENCE_BYTES } from '@markethall/shared/constants';
import { clsx } from 'clsx';
import { FileCheck, FileText, LoaderCircle, Trash2, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useState } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { ActionButton } from '@/components/ui/action-button';
import { buttonClass } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { TONES } from '@/components/ui/tone';
import { callApi } from '@/lib/api/browser';
import { fieldMessageOf } from '@/lib/api/field-message';
import type { DisputeDraft, ShowDispute } from './use-dispute-draft';

const KINDS = {
  shipping_documentation: 'delivery',
  customer_communication: 'messages',
  receipt: 'receipt',
  uncategorized_file: 'other',
} as const;

const MAX_MB = MAX_EVIDENCE_BYTES / 1024 / 1024;

interface FilesProps {
  dispute: Dispute;
  draft: DisputeDraft;
  show: ShowDispute;
}

export function EvidenceFiles({ dispute, draft, show }: FilesProps): ReactNode {
  const t = useTranslations('disputes.files');
  const isOpen = dispute.status === 'needs_response';
  const kinds = isOpen
    ? (Object.keys(KINDS) as EvidenceKind[])
    : dispute.files.map(({ kind }) => kind);
  if (kinds.length === 0) return null;
  return (
    <Panel title={t('title')} description={isOpen && t('description', { megabytes: MAX_MB })} flush>
      <FocusKeeper state={dispute.files.length}>
        <ul className="divide-y">
          {kinds.map((kind) => (
            <FileRow key={kind} kind={kind} dispute={dispute} draft={draft} show={show} />
          ))}
        </ul>
      </FocusKeeper>
    </Panel>
  );
}

function FileRow({ kind, dispute, draft, show }: FilesProps & { kind: EvidenceKind }): ReactNode {
  const t = useTranslations('disputes.files');
  const { route, apiPath } = useStaff();
  const errorId = useId();
  const [error, setError] = useState<string>();
  const [busy, setBusy] = useState(false);
  const label = t(`kinds.${KINDS[kind]}.label`);
  const stored = dispute.files.find((file) => file.kind === kind);
  const params = { disputeId: dispute.id };
  const Icon = stored ? FileCheck : FileText;

  async function change(request: Promise<Dispute>): Promise<void> {
    draft.noteFile(kind, await request);
    await show(request);
  }

  async function upload(file: File): Promise<void> {
    if (file.size > MAX_EVIDENCE_BYTES)
      return setError(t('tooLarge', { name: file.name, megabytes: MAX_MB }));
    setError(undefined);
    setBusy(true);
    const body = { kind, name: file.name.slice(-200) };
    await change(
      callApi(...route('POST /admin/disputes/:disputeId/files', { params, body, file })),
    ).catch((failure: unknown) => setError(fieldMessageOf(failure)));
    setBusy(false);
  }

  function remove(fileId: string): Promise<void> {
    return change(
      callApi(
        ...route('DELETE /admin/disputes/:disputeId/files/:fileId', {
          params: { ...params, fileId },
        }),
      ),
    );
  }

  return (
    <li className="flex items-center gap-3 px-4 py-3 text-sm sm:px-6">
      <span
        className={clsx(
          'grid size-10 shrink-0 place-items-center rounded-lg max-sm:hidden',
          TONES[stored ? 'accent' : 'neutral'],
        )}
      >
        <Icon className="size-[18px]" />
      </span>
      <div className="min-w-0 flex-1">
        <p className="font-medium">{label}</p>
        <p className="text-[13px] text-muted">
          {stored ? (
            <>
              <a
                href={`${apiPath}/disputes/${dispute.id}/files/${stored.id}`}
                download
                className="text-link"
              >
                {stored.name}
              </a>{' '}
              · {t('size', { kilobytes: Math.ceil(stored.bytes / 1024) })}
            </>
          ) : (
            t(`kinds.${KINDS[kind]}.hint`)
          )}
        </p>
        {error && (
          <p id={errorId} role="alert" className="text-[13px] text-bad">
            {error}
          </p>
        )}
      </div>
      {stored && dispute.status === 'needs_response' && (
        <ActionButton
          variant="ghost"
          size="icon"
          aria-label={t('remove', { name: stored.name })}
          action={() => remove(stored.id)}
        >
          <Trash2 />
        </ActionButton>
      )}
      {!stored && (
        <label
          className={buttonClass({
            variant: 'secondary',
            size: 'sm',
            className: 'cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2',
          })}
        >
          {busy ? <LoaderCircle className="animate-spin" /> : <Upload />} {t('upload')}
          <input
            type="file"
            accept="application/pdf,image/jpeg,image/png"
            aria-label={t('uploadKind', { kind: label })}
            aria-describedby={error && errorId}
            className="sr-only"
            onChange={({ target }) => {
              const file = target.files?.[0];
              if (file && !busy) void upload(file);
              target.value = '';
            }}
          />
        </label>
      )}
    </li>
  );
}
