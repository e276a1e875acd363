import express, { type RequestHandler } from 'express';
import { AppError } from '../errors';
import { type MessageKey, say } from '../words';

export const MAX_JSON_DEPTH = 20;
/**
 * The largest valid product needs under half of the first limit and about a third of the second.
 */
const MAX_ENTRIES = 5000;
const MAX_VALUES = 100_000;

const byteOf = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, COMMA] = [...'"\\,'].map(byteOf);
const [OPENERS, CLOSERS] = [new Set([...'[{'].map(byteOf)), new Set([...']}'].map(byteOf))];

export function jsonParser(maxBytes: number, type = 'application/json'): RequestHandler {
  return express.json({
    limit: maxBytes,
    type,
    verify(_request, _response, bytes, encoding) {
      if (encoding !== 'utf-8') throw new AppError('malformed_request', say('http.utf8Needed'));
      checkShape(bytes);
    },
  });
}

/** Runs before parsing, because a body within the size limit can still be expensive to process. */
export function checkShape(bytes: Buffer): void {
  /** The number of entries so far in each array or object that is still open. */
  const open: number[] = [];
  let [values, isInString] = [1, false];
  for (let at = 0; at < bytes.length; at += 1) {
    const byte = bytes[at] ?? 0;
    if (byte === QUOTE) isInString = !isInString;
    else if (isInString) at += Number(byte === BACKSLASH);
    else if (CLOSERS.has(byte)) open.pop();
    else if (byte === COMMA || OPENERS.has(byte)) {
      const entries = byte === COMMA ? (open.pop() ?? 0) + 1 : 1;
      open.push(entries);
      values += 1;
      if (open.length > MAX_JSON_DEPTH) throw tooLarge('http.tooDeep', MAX_JSON_DEPTH);
      if (entries > MAX_ENTRIES) throw tooLarge('http.tooManyEntries', MAX_ENTRIES);
      if (values > MAX_VALUES) throw tooLarge('http.tooManyValues', MAX_VALUES);
    }
  }
}

function tooLarge(message: MessageKey, max: number): AppError {
  return new AppError('too_large', say(message, { max }));
}
