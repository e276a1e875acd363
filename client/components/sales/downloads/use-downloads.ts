import type { OrderDownload } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import useSWR from 'swr';
import { callApi } from '@/lib/api/browser';
import { ApiError } from '@/lib/api/errors';
import type { RouteInput } from '@/lib/api/request';
import { WHY_WITHHELD } from './download-labels';

/** Poll while unpaid, because a seller can confirm a bank transfer at any time. */
const UNPAID_POLL_MS = 30_000;

export interface Downloads {
  /** Empty while loading. Most orders have no files, so there is no loading state. */
  files: OrderDownload[];
  error: unknown;
  mutate: () => Promise<unknown>;
  save: (file: OrderDownload) => Promise<void>;
}

function pollingInterval(files: OrderDownload[] = []): number {
  return files.some(({ status }) => status === 'unpaid') ? UNPAID_POLL_MS : 0;
}

/** Loads an order's files, and reloads them whenever `state` changes. */
export function useDownloads(
  access: RouteInput<'GET /orders/:orderId/downloads'>,
  state: string,
): Downloads {
  const t = useTranslations('downloads');
  const load = async (): Promise<OrderDownload[]> =>
    (await callApi('GET /orders/:orderId/downloads', access)).data;
  const { data, error, mutate } = useSWR<OrderDownload[], unknown>(
    ['downloads', access.params.orderId, state],
    load,
    {
      keepPreviousData: true,
      refreshInterval: pollingInterval,
    },
  );

  // Fetches a fresh link first, because the one loaded with the list may have expired.
  async function save({ itemId, fileId }: OrderDownload): Promise<void> {
    const files = await load();
    await mutate(files, { revalidate: false });
    const file = files.find((one) => one.itemId === itemId && one.fileId === fileId);
    if (file && file.status !== 'ready') throw new ApiError(t(WHY_WITHHELD[file.status]));
    if (!file?.link) throw new ApiError(t('takenDown'));
    // The `download` attribute stops an error response from replacing the page.
    Object.assign(document.createElement('a'), {
      href: file.link.url,
      download: file.name,
    }).click();
  }

  return { files: data ?? [], error, mutate: () => mutate(), save };
}
