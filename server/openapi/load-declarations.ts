import type * as Shared from '@markethall/shared';
import { build, type Plugin } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export type Declarations = typeof Shared;

/** The helpers return non-schema values unchanged. A schema keeps the first name it is given. */
const HELPERS = `
const __isSchema = (value) => Boolean(value?._zod) && value._zod.def.type !== 'custom';
const __described = (value, text) => (__isSchema(value) ? value.describe(text) : value);
const __named = (value, id, description) =>
  __isSchema(value) && /^(object|enum|union)$/.test(value._zod.def.type) && !value.meta()?.id
    ? value.meta({ id, description })
    : value;
`;

/**
 * Loads the route declarations, adding each exported schema's name and each field's comment as
 * metadata. One comment then serves both the editor and the reference, at no cost at run time.
 */
export async function loadDeclarations(): Promise<Declarations> {
  const annotating: Plugin = {
    name: 'annotate-schemas',
    setup(bundler) {
      bundler.onResolve({ filter: /^zod$/ }, () => ({
        path: import.meta.resolve('zod'),
        external: true,
      }));
      bundler.onLoad({ filter: /[\\/]api[\\/][\w-]+\.ts$/ }, async ({ path }) => ({
        contents: HELPERS + annotate(await readFile(path, 'utf8')),
        loader: 'ts',
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(import.meta.resolve('@markethall/shared'))],
    bundle: true,
    write: false,
    format: 'esm',
    plugins: [annotating],
  });
  const code = Buffer.from(outputFiles[0]?.contents ?? []).toString('base64');
  return (await import(`data:text/javascript;base64,${code}`)) as Declarations;
}

function annotate(source: string): string {
  const file = ts.createSourceFile('api.ts', source, ts.ScriptTarget.Latest, true);
  const insertions: [at: number, text: string][] = [];

  function wrap(node: ts.Node, helper: string, ...texts: (string | undefined)[]): void {
    const rest = texts.map((text) => JSON.stringify(text) ?? 'undefined').join();
    insertions.push([node.getStart(), `${helper}(`], [node.end, `, ${rest})`]);
  }

  function visit(node: ts.Node): void {
    if (ts.isPropertyAssignment(node) && commentOn(node)) {
      wrap(node.initializer, '__described', commentOn(node));
    } else if (ts.isVariableDeclaration(node) && node.initializer && isSchemaName(node)) {
      wrap(node.initializer, '__named', node.name.getText(), commentOn(node));
    }
    node.forEachChild(visit);
  }
  visit(file);

  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, insertion]) => text.slice(0, at) + insertion + text.slice(at), source);
}

function isSchemaName(node: ts.VariableDeclaration): boolean {
  const isExported = (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0;
  return isExported && /^[A-Z][a-z]/.test(node.name.getText());
}

function commentOn(node: ts.Node): string | undefined {
  const doc = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc);
  return ts.getTextOfJSDocComment(doc?.comment)?.replace(/\s+/g, ' ');
}
