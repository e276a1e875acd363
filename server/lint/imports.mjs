// Finding a file's imports, and the files that they name.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const ROOT = resolve(import.meta.dirname, '../..');
const ENDINGS = ['.ts', '.tsx', '', '/index.ts'];

/** @type {Map<string, { changedAt: number, files: string[] }>} */
const cache = new Map();

/**
 * @param {string} file
 * @returns {string} such as `server/src/application.ts`
 */
export function projectPath(file) {
  return relative(ROOT, file).replaceAll(sep, '/');
}

/**
 * @param {string} importer
 * @param {string} source
 * @returns {string | undefined} nothing for a package, or for a file that does not exist
 */
export function resolveImport(importer, source) {
  const isAlias = source.startsWith('@/');
  if (!isAlias && !source.startsWith('.')) return undefined;
  const base = isAlias
    ? resolve(ROOT, 'client', source.slice(2))
    : resolve(dirname(importer), source);
  return ENDINGS.map((ending) => resolve(base + ending)).find((file) =>
    statSync(file, { throwIfNoEntry: false })?.isFile(),
  );
}

/**
 * The files that a file on disk imports, with type-only and dynamic imports.
 * @param {string} file
 * @returns {string[]}
 */
export function importsOf(file) {
  const changedAt = statSync(file).mtimeMs;
  const cached = cache.get(file);
  if (cached?.changedAt === changedAt) return cached.files;
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  const files = importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);
  cache.set(file, { changedAt, files });
  return files;
}

/**
 * A rule that checks each import of one project file by another.
 * @param {(importer: string, imported: string) => string | undefined} findProblem
 * @returns {import('eslint').Rule.RuleModule}
 */
export function importRule(findProblem) {
  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      /** @param {{ source?: import('eslint').Rule.Node | object | null }} node */
      function check({ source }) {
        if (!source || !('value' in source) || typeof source.value !== 'string') return;
        const imported = resolveImport(context.filename, source.value);
        const message = imported && findProblem(context.filename, imported);
        if (message)
          context.report({ node: /** @type {import('eslint').Rule.Node} */ (source), message });
      }
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}
