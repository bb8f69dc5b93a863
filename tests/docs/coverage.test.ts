import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { entryPointsOf } from '../compatibility/types/entry-points.mjs';
import { PAGES, ROOT, declarationsIn, read } from './snippets';

function* descendants(node) {
  yield node;
  for (const child of node.getChildren()) yield* descendants(child);
}

const nodes = entryPointsOf(ROOT).flatMap(({ types }) => [...descendants(declarationsIn(types))]);

test('the public types have no any', () => {
  expect(nodes.filter(({ kind }) => kind === ts.SyntaxKind.AnyKeyword).map(({ parent }) => parent.getText())).toEqual(
    [],
  );
});

test('every public function and method has a doc comment with an example', () => {
  // The sources' methods are the Source contract, which has the example.
  const isSource = (owner) => /^(BaseSource|BufferedSource|MersenneTwister|Mwc|Lcg|Xoshiro128)$/.test(owner.name.text);
  const isMethod = (node) => (ts.isMethodDeclaration(node) || ts.isGetAccessor(node)) && !isSource(node.parent);
  const members = nodes.filter((node) => ts.isFunctionDeclaration(node) || isMethod(node));
  expect(members.length).toBeGreaterThan(120);
  const hasExample = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'example');
  expect(members.filter((node) => !hasExample(node)).map(({ name }) => name.text)).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    read(path)
      .match(/^#+ .+/gm)
      .map((line) =>
        line
          .replace(/^#+ /, '')
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
