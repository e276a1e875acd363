/** Classes for a segmented control: links with `aria-current`, or buttons with `aria-pressed`. */
export const SEGMENTS = 'inline-flex rounded-[10px] bg-sunken p-1';

export const SEGMENT =
  'flex h-8 flex-auto items-center justify-center rounded-md px-3 text-sm font-medium whitespace-nowrap text-muted transition hover:text-ink ' +
  'chosen:bg-surface chosen:text-ink chosen:shadow-card dark:chosen:bg-line-strong';
