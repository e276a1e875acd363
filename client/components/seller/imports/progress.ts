import type { ImportSummary } from '@markethall/shared';

export function picturesLeft({ pictures }: ImportSummary): number {
  return pictures.total - pictures.fetched - pictures.failed;
}

/** How soon to ask about an import again, in milliseconds; 0 is never. */
export function pollingPause(run: ImportSummary | undefined): number {
  if (run?.status === 'running') return 700;
  return run?.status === 'done' && picturesLeft(run) > 0 ? 2000 : 0;
}
