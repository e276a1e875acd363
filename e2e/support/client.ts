import { Agent, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';

// Plain node:http, as in the peers' load generator, because the client shares its cores with the
// server being measured.
const agent = new Agent({ keepAlive: true, timeout: 4000 });

interface RequestOptions {
  method?: string;
  headers?: Record<string, string>;
  body?: object;
}

export interface HttpResponse {
  headers: IncomingHttpHeaders;
  text: string;
}

export class HttpError extends Error {
  /** The API's error code, or the HTTP status if the body has none. */
  readonly code: string;

  constructor(path: string, status: number, text: string) {
    super(`${path}: ${status} ${text}`);
    this.code = /"code":"(\w+)"/.exec(text)?.[1] ?? String(status);
  }
}

/** Sends a request to a server on this machine. Throws on a status of 400 or above. */
export async function send(
  url: string,
  { method, headers, body }: RequestOptions = {},
): Promise<HttpResponse> {
  const { port, pathname, search } = new URL(url);
  const isForm = body instanceof URLSearchParams;
  const type = isForm ? 'application/x-www-form-urlencoded' : 'application/json';
  const options = {
    host: '127.0.0.1',
    port,
    path: pathname + search,
    method: method ?? (body ? 'POST' : 'GET'),
    headers: body ? { 'content-type': type, ...headers } : headers,
    agent: headers?.connection === 'close' ? false : agent,
  };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(options, resolve)
      .on('error', reject)
      .end(isForm ? body.toString() : JSON.stringify(body));
  });
  let text = '';
  for await (const chunk of response.setEncoding('utf8')) text += String(chunk);
  if (Number(response.statusCode) >= 400)
    throw new HttpError(pathname, Number(response.statusCode), text);
  return { headers: response.headers, text };
}

export async function getJson<Body>(url: string, options?: RequestOptions): Promise<Body> {
  return JSON.parse((await send(url, options)).text) as Body;
}

/** Returns the headers that authenticate later requests. */
export async function signIn(
  origin: string,
  how: 'sign-in' | 'sign-up',
  body: object,
): Promise<Record<string, string>> {
  const { headers } = await send(`${origin}/api/auth/${how}/email`, { headers: { origin }, body });
  return {
    origin,
    cookie: (headers['set-cookie'] ?? []).map((line) => line.split(';')[0]).join('; '),
  };
}
