import { redirect } from 'next/navigation';
import { loadViewer } from '@/lib/api/server';
import { localPath, type PageProps, single } from '@/lib/urls';

/** Where to go after signing in. Whoever is signed in already goes there now. */
export async function returnPath({ searchParams }: PageProps): Promise<string> {
  const next = localPath(single((await searchParams).next));
  if ((await loadViewer()).user) redirect(next);
  return next;
}
