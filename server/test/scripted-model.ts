import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** What OpenAI's reasoning models answer. */
const UNSUPPORTED_MAX_TOKENS = {
  message:
    "Unsupported parameter: 'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead.",
  type: 'invalid_request_error',
  param: 'max_tokens',
  code: 'unsupported_parameter',
};

/**
 * A scripted stand-in for a model, on OpenAI's chat protocol. Each request takes the next
 * step of `script`: a text, `{ tool: input }`, or a function that is handed the response.
 */
export async function startScriptedModel() {
  const model = { script: [], requests: [], refusesMaxTokens: false, url: '', stop };
  const server = createServer(async (request, response) => {
    const body = await json(request);
    model.requests.push({ ...body, authorization: request.headers.authorization });
    if (model.refusesMaxTokens && 'max_tokens' in body)
      return response.writeHead(400).end(JSON.stringify({ error: UNSUPPORTED_MAX_TOKENS }));
    const step = model.script.shift() ?? 'That is all.';
    if (typeof step === 'function') return step(response);
    if (!body.stream) {
      const choices = [{ message: { role: 'assistant', content: step }, finish_reason: 'stop' }];
      return response
        .setHeader('content-type', 'application/json')
        .end(JSON.stringify({ choices }));
    }

    if (typeof step === 'string')
      for (const content of step.split(/(?<= )/)) sendDelta(response, { content });
    else sendDelta(response, { tool_calls: toCalls(step, model.requests.length) });
    finish(response, typeof step === 'string' ? 'stop' : 'tool_calls');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  model.url = `http://127.0.0.1:${server.address().port}/v1`;

  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return model;
}

export function sendDelta(response, delta, reason = null) {
  if (!response.headersSent) response.setHeader('content-type', 'text/event-stream');
  response.write(`data: ${JSON.stringify({ choices: [{ delta, finish_reason: reason }] })}\n\n`);
}

export function finish(response, reason = 'stop') {
  sendDelta(response, {}, reason);
  response.end('data: [DONE]\n\n');
}

function toCalls(step, round) {
  return Object.entries(step).map(([name, input], index) => ({
    index,
    id: `call_${round}_${index}`,
    type: 'function',
    function: { name, arguments: JSON.stringify(input) },
  }));
}
