// Reads the site's sidebar from the list under "## Docs" in the README, so that there is only one list of pages.

import { readFileSync, readdirSync } from 'node:fs';

const GROUPS = ['Start', 'Guide', 'Reference', 'Contributing'];

function readGroup(name, section) {
  const items = section.split(/\n(?=\S)/);
  const item = items.find((text) => text.startsWith(`- **${name}:**`));
  if (!item) throw new Error(`README.md has no line "- **${name}:** ..." under "## Docs"`);
  const links = [...item.matchAll(/\[([^\]]+)\]\(([^)]+)\)/g)];
  return { name, pages: links.map(([, title, path]) => ({ title, path })) };
}

function checkEveryPageIsListed(groups) {
  const listed = groups.flatMap((group) => group.pages).map((page) => page.path);
  const names = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const paths = ['CONTRIBUTING.md', ...names.map((name) => `docs/${name}`)];
  const strays = paths.filter((path) => !listed.includes(path));
  if (strays.length > 0) throw new Error(`Add to a group under "## Docs" in README.md: ${strays.join(', ')}`);
}

export function readContents() {
  const sections = readFileSync('README.md', 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith('Docs\n')) ?? '';
  const groups = GROUPS.map((name) => readGroup(name, section));
  checkEveryPageIsListed(groups);
  return groups;
}
