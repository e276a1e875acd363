import type { ImportSummary } from '@markethall/shared';

export function imagesLeft({ pictures: images }: ImportSummary): number {
  return images.total - images.fetched - images.failed;
}

/** The polling interval for an import, in milliseconds, or 0 to stop polling. */
export function pollingInterval(run: ImportSummary | undefined): number {
  if (run?.status === 'running') return 700;
  return run?.status === 'done' && imagesLeft(run) > 0 ? 2000 : 0;
}
