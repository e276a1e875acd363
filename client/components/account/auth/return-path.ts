import { redirect } from 'next/navigation';
import { loadViewer } from '@/lib/api/server';
import { localPath, type PageProps, single } from '@/lib/urls';

/**
 * Returns the path to open after signing in. A user who is already signed in is redirected there.
 */
export async function returnPath({ searchParams }: PageProps): Promise<string> {
  const next = localPath(single((await searchParams).next));
  if ((await loadViewer()).user) redirect(next);
  return next;
}
