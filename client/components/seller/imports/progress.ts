import type { ImportSummary } from '@markethall/shared';

export function picturesLeft({ pictures }: ImportSummary): number {
  return pictures.total - pictures.fetched - pictures.failed;
}

/** The polling interval for an import, in milliseconds, or 0 to stop polling. */
export function pollingPause(run: ImportSummary | undefined): number {
  if (run?.status === 'running') return 700;
  return run?.status === 'done' && picturesLeft(run) > 0 ? 2000 : 0;
}
