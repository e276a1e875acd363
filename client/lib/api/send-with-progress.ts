import { translate } from '../i18n/translate';
import { ApiError } from './errors';

/** Receives the fraction uploaded so far, from 0 to 1. */
export type OnProgress = (share: number) => void;

interface Sending {
  method?: string;
  headers: Record<string, string>;
  body?: XMLHttpRequestBodyInit;
}

/** Uploads with XMLHttpRequest, because `fetch` does not report upload progress. */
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
    upload.onerror = upload.onabort = () => reject(new ApiError(translate('problems.unreachable')));
    upload.send(body);
  });
}
