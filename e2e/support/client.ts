import { Agent, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';

// As light as the peers' client, since it shares the cores with what it measures.
const agent = new Agent({ keepAlive: true, timeout: 4000 });

interface Call {
  method?: string;
  headers?: Record<string, string>;
  body?: object;
}

export interface Answer {
  headers: IncomingHttpHeaders;
  text: string;
}

export class Refusal extends Error {
  /** The problem's code, or else the status. */
  readonly code: string;

  constructor(path: string, status: number, text: string) {
    super(`${path}: ${status} ${text}`);
    this.code = /"code":"(\w+)"/.exec(text)?.[1] ?? String(status);
  }
}

/** A request to a server of ours on this machine. It throws unless that succeeds or redirects. */
export async function send(url: string, { method, headers, body }: Call = {}): Promise<Answer> {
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
    throw new Refusal(pathname, Number(response.statusCode), text);
  return { headers: response.headers, text };
}

export async function getJson<Body>(url: string, call?: Call): Promise<Body> {
  return JSON.parse((await send(url, call)).text) as Body;
}

/** Answers the headers to go on with. */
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
