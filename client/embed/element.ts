// The script that a seller's site loads as /embed.js. It defines <markethall-buy>.
import { canKeepOrder, keepOrder, takeOrder } from './open-order';
import { type FromFrame, type FromHost, SOURCE } from './protocol';

const MARKETPLACE = new URL((document.currentScript as HTMLScriptElement).src).origin;
const TAG = 'markethall-buy';
const MAX_URL_LENGTH = 2000;

/**
 * A frame that the browser blocks sends no message, so after this long we ask the API for the
 * reason.
 */
const READY_TIMEOUT_MS = 1500;

type Message = MessageEvent<FromFrame | null>;

class MarkethallBuy extends HTMLElement {
  #frame = document.createElement('iframe');
  #connection = new AbortController();
  #hasMessaged = false;

  connectedCallback(): void {
    this.#connection = new AbortController();
    this.#hasMessaged = false;
    const { signal } = this.#connection;
    addEventListener('message', (event: Message) => this.#receive(event), { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && this.#sendHostMessage(), {
      signal,
    });
    this.#frame.addEventListener(
      'load',
      () => setTimeout(() => void this.#reportLoadFailure(), READY_TIMEOUT_MS),
      { signal },
    );

    const query = new URLSearchParams({
      key: this.#read('publishable-key'),
      origin: location.origin,
    });
    for (const name of ['layout', 'variant', 'theme']) {
      if (this.#read(name)) query.set(name, this.#read(name));
    }
    this.#frame.src = `${MARKETPLACE}/embed/${this.#product}?${query.toString()}`;
    this.#frame.title = this.title || 'Checkout';
    Object.assign(this.#frame.style, {
      display: 'block',
      width: '100%',
      maxWidth: '40rem',
      height: '0',
      border: '0',
      // If this differs from the framed page's colour scheme, browsers give the frame an opaque
      // background.
      colorScheme: this.#read('theme') === 'auto' ? 'light dark' : 'light',
    });
    this.style.display ||= 'block';
    this.replaceChildren(this.#frame);
  }

  disconnectedCallback(): void {
    this.#connection.abort();
  }

  #read(attribute: string): string {
    return this.getAttribute(attribute) ?? '';
  }

  get #product(): string {
    return encodeURIComponent(this.#read('product'));
  }

  get #slot(): string {
    return [TAG, this.#product, this.#read('variant'), this.#read('layout')].join(' ');
  }

  #receive({ origin, source, data }: Message): void {
    if (origin !== MARKETPLACE || source !== this.#frame.contentWindow || data?.source !== SOURCE)
      return;
    this.#hasMessaged = true;
    if (data.type === 'leave') {
      keepOrder(this.#slot, data.detail.order);
      (top ?? window).location.href = data.detail.url;
      return;
    }
    if (data.type === 'ready') this.#sendHostMessage();
    if (data.type === 'resize') this.#frame.style.height = `${data.detail.height}px`;
    if (data.type === 'complete') this.scrollIntoView({ block: 'center' });
    this.#emit(data.type, data.detail);
  }

  #sendHostMessage(): void {
    const { href, origin, pathname } = location;
    // Inside a site builder's iframe, `location` is not the page that the buyer sees, so we cannot
    // return to it.
    const canReturn = canKeepOrder() && window === top;
    const returnUrl = canReturn ? (href.length <= MAX_URL_LENGTH ? href : origin + pathname) : null;
    const message: FromHost = { source: SOURCE, returnUrl, order: takeOrder(this.#slot) };
    this.#frame.contentWindow?.postMessage(message, MARKETPLACE);
  }

  async #reportLoadFailure(): Promise<void> {
    if (this.#hasMessaged || !this.isConnected) return;
    const headers = { authorization: `Bearer ${this.#read('publishable-key')}` };
    const message = await fetch(`${MARKETPLACE}/api/v1/products/${this.#product}`, { headers })
      .then((response) => response.json() as Promise<{ detail?: string }>)
      .then(
        ({ detail }) => detail,
        () => `${MARKETPLACE} cannot be reached.`,
      );
    if (!message || this.#hasMessaged) return;
    console.error(`<${TAG}>: ${message}`);
    this.#emit('error', { message });
  }

  #emit(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(`${SOURCE}:${type}`, { detail, bubbles: true }));
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, MarkethallBuy);
