import { normaliseEmail } from './email';

test.each([
  [' Pat@Example.COM ', 'pat@example.com'],
  ["o'brien+x@example.ie", "o'brien+x@example.ie"],
  ['r&d/lab=1!@example.com', 'r&d/lab=1!@example.com'],
  ['ana@Bücher.example', 'ana@xn--bcher-kva.example'],
  ['ana@xn--bcher-kva.example', 'ana@xn--bcher-kva.example'],
  ['ana@faß.de', 'ana@xn--fa-hia.de'],
  ['иван@пример.рф', 'иван@xn--e1afmkfd.xn--p1ai'],
  ['Jose\u0301@example.es', 'josé@example.es'],
  ['"pat smith"@example.com', '"pat smith"@example.com'],
  ['"p\\at"@example.com', 'pat@example.com'],
])('%s is stored as %s', (typed, stored) => {
  expect([normaliseEmail(typed), normaliseEmail(stored)]).toEqual([stored, stored]);
});

test.each([
  'example.com',
  '@example.com',
  'pat@',
  'pat@example',
  'pat@@example.com',
  'pat smith@example.com',
  'pat..smith@example.com',
  'pat@example.com, kim@example.com',
  '"pat\r\nBcc: kim"@example.com',
  'pat\u200b@example.com',
  'pat@bücher.example/path',
  'pat@192.0.2.1',
])('%j is refused', (typed) => {
  expect(normaliseEmail(typed)).toBeNull();
});
