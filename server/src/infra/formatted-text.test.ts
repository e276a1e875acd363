import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { fromHtml, fromPlainText, toHtml } from './formatted-text';

test.each([
  [
    '<ol><li><p>A</p></li><li><p>B</p></li></ol>',
    '<ol><li><p>A</p></li><li><p>B</p></li></ol>',
    'A\nB',
  ],
  [
    '<h1 class="x">Care</h1><b onclick="go()">Hand</b> wash',
    '<h2>Care</h2><strong>Hand</strong> wash',
    'Care\n\nHand wash',
  ],
  [
    '<div><div>One</div><div>Two &amp; three</div></div>',
    '<p>One</p><p>Two &amp; three</p>',
    'One\n\nTwo & three',
  ],
  [
    '<ul><li>Oak<li>Ash</ul></main><p>Open',
    '<ul><li>Oak</li><li>Ash</li></ul><p>Open</p>',
    'Oak\nAsh\n\nOpen',
  ],
  ['<a href="javascript:go()">A</a><a href="//x.test">B</a>', 'AB', 'AB'],
  [
    '<a href="https://x.test" target="_top">Us</a>',
    '<a href="https://x.test" rel="nofollow ugc noopener">Us</a>',
    'Us',
  ],
  ['<script>go()</script><style>p{}</style><img src=x onerror=go()><p> </p>', '', ''],
])('%s is kept as %s', (html, kept, text) => {
  const description = fromHtml(html);
  expect([toHtml(description), description.description]).toEqual([kept, text]);
});

test('plain text stays text', () => {
  expect(toHtml(fromPlainText('<b>1 & 2</b>\nthree\n\nfour'))).toBe(
    '<p>&lt;b&gt;1 &amp; 2&lt;/b&gt;<br />three</p><p>four</p>',
  );
});

test('no soup of tags leaves anything but formatting, or changes when it is saved again', () => {
  const pieces =
    '<p> </p> <div> </div> <li> <td> <h4> <svg> <xmp> </xmp> <textarea> <option> <noscript> <script> </script> <!-- --> <a href="https://x.test onclick=" " > < &lt; & <img x'.split(
      ' ',
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 14 }), (parts) => {
      const html = toHtml(fromHtml(parts.join('')));
      for (const { name, attribs } of DomUtils.findAll(() => true, parseDocument(html).children)) {
        expect([name, ...Object.keys(attribs)].join()).toMatch(/^(p|li|td|h3|a,href,rel)$/);
      }
      expect(toHtml(fromHtml(html))).toBe(html);
    }),
    { seed: 8, numRuns: 1000 },
  );
});
