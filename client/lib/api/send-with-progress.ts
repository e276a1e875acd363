import { say } from '../i18n/say';
import { ApiError } from './errors';

/** Hears how much has been sent, from 0 to 1. */
export type OnProgress = (share: number) => void;

interface Sending {
  method?: string;
  headers: Record<string, string>;
  body?: XMLHttpRequestBodyInit;
}

/** For a large upload, of whose progress `fetch` tells nothing. */
export function sendWithProgress(
  url: string,
  { method = 'POST', headers, body }: Sending,
  onProgress: OnProgress,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    const upload = new XMLHttpRequest();
    upload.open(method, url);
    for (const [name, value] of Object.entries(headers)) upload.setRequestHeader(name, value);
    upload.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 0);
    upload.onload = () => resolve(new Response(upload.responseText, { status: upload.status }));
    upload.onerror = upload.onabort = () => reject(new ApiError(say('problems.unreachable')));
    upload.send(body);
  });
}
