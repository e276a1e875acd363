import { once } from 'node:events';
import { createServer } from 'node:http';

/** A seller's website, on another origin. It serves `site.html` and records the embed's events. */
export async function startSellerSite() {
  const site = { html: '', events: [], origin: '', stop };
  const listener = `<script>
    for (const type of ['ready', 'resize', 'change', 'complete', 'cancel', 'error']) {
      addEventListener('markethall:' + type, ({ detail }) => {
        navigator.sendBeacon('/events?' + new URLSearchParams({ type, detail: JSON.stringify(detail) }));
      });
    }
  </script>`;
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, site.origin);
    if (pathname === '/events') {
      site.events.push({
        type: searchParams.get('type'),
        ...JSON.parse(searchParams.get('detail')),
      });
    }
    const page = `<!doctype html><meta charset="utf-8"><title>Own site</title>${listener}${site.html}`;
    response.setHeader('content-type', 'text/html').end(page);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  // The marketplace is at localhost, so to a browser this is another site.
  site.origin = `http://127.0.0.1:${server.address().port}`;

  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return site;
}
