import type { Membership } from '@markethall/shared';
import { useEffect } from 'react';
import useSWR from 'swr';
import { callApi } from '@/lib/api/browser';

/**
 * Rechecks the user's role on each navigation and when the tab regains focus, and reloads if it
 * changed. Otherwise a removed member would see only unexplained API errors.
 */
export function useMembershipCheck({ id, role }: Membership, pathname: string): void {
  const { data: viewer } = useSWR(['membership', pathname], () => callApi('GET /me'));
  const isSignedIn = Boolean(viewer?.user);
  const roleNow = viewer?.shops.find((shop) => shop.id === id)?.role;

  useEffect(() => {
    if (!isSignedIn || roleNow === role) return;
    if (roleNow) location.reload();
    else location.assign('/seller');
  }, [isSignedIn, roleNow, role]);
}
