import { invalid } from '../errors';

interface FormNode {
  [key: string]: string | FormNode;
}

const MAX_DEPTH = 10;

/**
 * Parses Stripe's form encoding (`a[0][b]=c`). Arrays stay as objects keyed by index until the
 * `list` schema converts them.
 */
export function decodeForm(text: string): FormNode {
  const root = emptyNode();
  for (const [name, value] of new URLSearchParams(text)) {
    const path = name.split('[').map((part) => part.replace(/\]$/, ''));
    if (path.length > MAX_DEPTH) throw invalid(`${name} is nested too deeply.`, { param: name });
    let node = root;
    for (const [depth, part] of path.entries()) {
      const key = part === '' ? String(Object.keys(node).length) : part;
      const isLeaf = depth === path.length - 1;
      const child = (node[key] ??= isLeaf ? value : emptyNode());
      if (isLeaf !== (typeof child === 'string')) {
        throw invalid(`${name} is given both as a value and as a hash.`, { param: name });
      }
      if (typeof child !== 'string') node = child;
    }
  }
  return root;
}

export function decodeJson(text: string): unknown {
  try {
    return JSON.parse(text || '{}');
  } catch {
    throw invalid('The body is not valid JSON.', { code: 'invalid_json' });
  }
}

/** Has no prototype, so a `__proto__` key cannot cause prototype pollution. */
function emptyNode(): FormNode {
  return Object.create(null) as FormNode;
}
