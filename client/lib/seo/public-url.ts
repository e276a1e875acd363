/** Read for each request, since one build serves any address. */
export function publicUrl(path: string): string {
  return new URL(path, process.env.MARKETHALL_PUBLIC_URL).href;
}
