// Writes the Markdown pages through Eleventy.

import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import Eleventy from '@11ty/eleventy';
import { createHighlighter } from 'shiki';
import { addressOf } from './addresses.mjs';
import { fitArticle } from './article.mjs';
import { sourcePages } from './source-pages.mjs';

const THEMES = { light: 'github-light-default', dark: 'github-dark-default' };
const LANGUAGES = ['js', 'ts', 'json', 'html', 'python', 'sh'];

const highlighter = await createHighlighter({ themes: Object.values(THEMES), langs: LANGUAGES });

function highlight(code, language) {
  const lang = LANGUAGES.includes(language) ? language : 'text';
  return highlighter.codeToHtml(code.trimEnd(), { lang, themes: THEMES, defaultColor: 'light-dark()' });
}

function manualPages(contents) {
  const pages = [{ path: 'README.md', title: 'Home' }, ...contents.flatMap((group) => group.pages)];
  return pages.map((page, index) => ({
    ...page,
    markdown: readFileSync(page.path, 'utf8'),
    previous: pages[index - 1],
    next: pages[index + 1],
    isSearched: true,
  }));
}

function addPage(config, { markdown, ...page }) {
  const permalink = addressOf(page.path);
  const root = posix.relative(posix.dirname(permalink), '.') || '.';
  // No template engine reads the Markdown, so `{{` stays text.
  const data = { ...page, permalink, root, layout: 'page.njk', templateEngineOverride: 'md' };
  config.addTemplate(`${permalink}.md`, markdown, data);
}

function configure(config, contents) {
  const { version, description } = JSON.parse(readFileSync('package.json', 'utf8'));
  config.setIncludesDirectory('theme');
  config.addGlobalData('site', { version, description, contents });
  config.addFilter('addressOf', addressOf);
  config.addFilter('fitArticle', fitArticle);
  // Eleventy turns indented code off, and GitHub has it on.
  config.amendLibrary('md', (markdown) => markdown.set({ highlight }).enable('code'));
  config.addPassthroughCopy({
    'docs/site/theme/*.{css,js}': 'theme',
    'docs/plots/*.{png,svg}': 'docs/plots',
    'docs/playground/*.png': 'docs/playground',
  });
  for (const page of [...manualPages(contents), ...sourcePages()]) addPage(config, page);
}

export async function writeManual(contents, folder) {
  const options = { quietMode: true, configPath: false, config: (config) => configure(config, contents) };
  await new Eleventy('docs/site', folder, options).write();
}
