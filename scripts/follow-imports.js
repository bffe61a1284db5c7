import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import ts from 'typescript';

/**
 * The name of the module that a piece of syntax imports, if it is an import of any kind.
 * @param {ts.Node} node
 * @returns {ts.Node | undefined}
 */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  return undefined;
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function importsIn(file) {
  /** @type {string[]} */
  const found = [];
  /** @param {ts.Node} node */
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) found.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

/**
 * The files and the packages that built browser code needs. Throws if it reaches one of Node's modules.
 * @param {string} root
 * @param {string[]} entries `.js` and `.d.ts` files, relative to `root`
 * @returns {{ files: Set<string>, packages: Set<string> }}
 */
export function followImports(root, entries) {
  const files = new Set(entries.map((entry) => posix.normalize(entry)));
  /** @type {Set<string>} */
  const packages = new Set();
  // A loop over a Set also visits what is added on the way.
  for (const file of files) {
    for (const specifier of importsIn(join(root, file))) {
      if (isBuiltin(specifier)) throw new Error(`${file} imports ${specifier}, so it cannot run in a page.`);
      if (specifier.startsWith('.')) {
        const path = posix.join(posix.dirname(file), specifier);
        files.add(file.endsWith('.d.ts') ? path.replace(/\.js$/, '.d.ts') : path);
      } else {
        packages.add(specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'));
      }
    }
  }
  return { files, packages };
}
