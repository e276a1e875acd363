/** The public URL is read at request time, because one build can be deployed on any domain. */
export function publicUrl(path: string): string {
  return new URL(path, process.env.MARKETHALL_PUBLIC_URL).href;
}
