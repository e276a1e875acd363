import { expect, test } from '@jest/globals';
import { toLinkUrl } from './link-url';

test.each([
  [' example.com/care ', 'https://example.com/care'],
  ['http://example.com?a=1', 'http://example.com?a=1'],
  ['kiln@example.com', 'mailto:kiln@example.com'],
  ['mailto:kiln@example.com', 'mailto:kiln@example.com'],
  ['javascript:history.back()', null],
  ['ftp://example.com', null],
  ['my shop', null],
])('%j links to %j', (typed, url) => {
  expect(toLinkUrl(typed)).toBe(url);
});
