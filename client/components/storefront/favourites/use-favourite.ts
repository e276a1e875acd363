import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent } from 'react';
import useSWR from 'swr';
import { useSite } from '@/components/ui/site/site-context';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { hasStatus, messageOf } from '@/lib/api/errors';
import { authPath } from '@/lib/urls';
import { keepPendingFavourite, takePendingFavourite } from './pending-favourite';

let lastChange: Promise<unknown> = Promise.resolve();

/** Sends changes one at a time, so that quick clicks reach the server in order. */
async function sendChange(productId: string, isFavourite: boolean): Promise<string[]> {
  const route = isFavourite ? 'PUT /favourites/:productId' : 'DELETE /favourites/:productId';
  const response = lastChange.then(() => callApi(route, { params: { productId } }));
  lastChange = response.catch(() => undefined);
  return (await response).productIds;
}

async function loadIds(): Promise<string[]> {
  return (await callApi('GET /favourites/ids')).productIds;
}

/** All favourite buttons share one list of ids, which is updated optimistically. */
export function useFavourite(productId: string): { isFavourite: boolean; toggle: () => void } {
  const t = useTranslations('favourites');
  const isSignedIn = useSite().viewer.user !== null;
  const router = useRouter();
  const toast = useToast();
  const { data, mutate } = useSWR(isSignedIn && 'favourite-ids', loadIds, {
    // Override the global handler: an expired session should not redirect a storefront page to
    // sign-in.
    onError: () => undefined,
  });
  const isFavourite = data?.includes(productId) ?? false;

  function signInFirst(): void {
    keepPendingFavourite(productId);
    router.push(authPath('/sign-in', location.pathname + location.search));
  }

  function change(wanted: boolean): void {
    mutate(sendChange(productId, wanted), {
      optimisticData: (_saved, shown = []) =>
        wanted ? [...shown, productId] : shown.filter((id) => id !== productId),
      revalidate: false,
    }).catch((error: unknown) => {
      if (hasStatus(error, 401)) return signInFirst();
      toast(t('notChanged', { reason: messageOf(error) }), 'bad');
      void mutate();
    });
  }

  const finishPending = useEffectEvent(() => {
    if (takePendingFavourite(productId)) change(true);
  });
  useEffect(() => {
    if (isSignedIn) finishPending();
  }, [isSignedIn]);

  return { isFavourite, toggle: () => (isSignedIn ? change(!isFavourite) : signInFirst()) };
}
