import type { Membership } from '@markethall/shared';
import { useEffect } from 'react';
import useSWR from 'swr';
import { callApi } from '@/lib/api/browser';

/**
 * The API refuses a removed member at once, but an open dashboard would not know why. So it asks
 * on each page and on coming back to the tab, and starts over if the role has changed.
 */
export function useFollowMembership({ id, role }: Membership, pathname: string): void {
  const { data: viewer } = useSWR(['membership', pathname], () => callApi('GET /me'));
  const isSignedIn = Boolean(viewer?.user);
  const roleNow = viewer?.shops.find((shop) => shop.id === id)?.role;

  useEffect(() => {
    if (!isSignedIn || roleNow === role) return;
    if (roleNow) location.reload();
    else location.assign('/seller');
  }, [isSignedIn, roleNow, role]);
}
