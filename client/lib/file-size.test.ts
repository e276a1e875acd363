import { expect, test } from '@jest/globals';
import { fileSizeText } from './file-size';

test.each([
  [1, '1 KB'],
  [35_000, '34 KB'],
  [1_048_575, '1 MB'],
  [2_600_000, '2.5 MB'],
  [500 * 1024 ** 2, '500 MB'],
])('%i bytes are %s', (bytes, text) => {
  expect(fileSizeText(bytes)).toBe(text);
});
