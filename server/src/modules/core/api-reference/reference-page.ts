import type { RequestHandler } from 'express';
import { allowInlineStyles } from '../../../infra/http/security-headers';

/** These options stop Scalar from contacting any other host. */
const SCALAR_OPTIONS = {
  url: '/api/v1/openapi.json',
  withDefaultFonts: false,
  telemetry: false,
  agent: { disabled: true },
  mcp: { disabled: true },
  orderSchemaPropertiesBy: 'preserve',
  hideClientButton: true,
  showDeveloperTools: 'never',
};

export const serveReferencePage: RequestHandler = ({ headers }, response) => {
  const nonce = String(headers['x-nonce']);
  allowInlineStyles(response);
  response.type('html').send(`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
    <title>Markethall API</title>
  </head>
  <body>
    <div id="reference"></div>
    <script nonce="${nonce}" src="/api/reference.js"></script>
    <script nonce="${nonce}">
      Scalar.createApiReference('#reference', ${JSON.stringify(SCALAR_OPTIONS)});
    </script>
  </body>
</html>`);
};
