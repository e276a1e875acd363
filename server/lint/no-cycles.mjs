import { basename } from 'node:path';
import { importRule, importsOf, projectPath } from './imports.mjs';

/** Type-only imports count too: a reader goes round the same circle. */
export const noCycles = importRule((importer, imported) => {
  const path = findPath(imported, importer, new Set());
  return path && `Import cycle: ${[basename(importer), ...path.map(projectPath)].join(' → ')}`;
});

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} visited
 * @returns {string[] | undefined} the chain of imports, with both ends
 */
function findPath(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const rest = findPath(next, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}
