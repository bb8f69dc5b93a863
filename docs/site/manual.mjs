// Writes the Markdown pages through Eleventy.

import { readFileSync } from 'node:fs';
import Eleventy from '@11ty/eleventy';
import { createHighlighter } from 'shiki';
import { addressOf, rootFrom } from './addresses.mjs';
import { fitArticle } from './article.mjs';
import { downloadAdvice } from './downloads.mjs';
import { SEARCH_BUTTON, headTags } from './header.mjs';
import { manualEntries } from './search/manual-entries.mjs';
import { sourcePages } from './source-pages.mjs';

const THEMES = { light: 'github-light-default', dark: 'github-dark-default' };
const LANGUAGES = ['js', 'jsx', 'ts', 'json', 'html', 'python', 'sh'];

/** The light theme's comments are too pale for the shade behind code. */
const DARKER = { [THEMES.light]: { '#6e7781': '#57606a' } };

const highlighter = await createHighlighter({ themes: Object.values(THEMES), langs: LANGUAGES });

function highlight(code, language) {
  const lang = LANGUAGES.includes(language) ? language : 'text';
  const options = { lang, themes: THEMES, defaultColor: 'light-dark()', colorReplacements: DARKER };
  return highlighter.codeToHtml(code.trimEnd(), options);
}

/** A paragraph that speaks of a clone, and the shell commands after it. */
const CLONE_ADVICE = /^(?:.+\n)*.*\bclone\b.*\n(?:.+\n)*\n```sh\n[^`]*```\n/m;

/** The README installs from a clone, which a visitor lacks. The site offers its downloads after the first paragraph. */
function homePage() {
  const [title, summary, ...rest] = readFileSync('README.md', 'utf8').split(/\r?\n\r?\n/);
  const body = rest.join('\n\n').replace(CLONE_ADVICE, '');
  const markdown = [title, summary, downloadAdvice('offer.md'), body].join('\n\n');
  return { path: 'README.md', title: 'Home', markdown };
}

function manualPages(contents) {
  const installPage = { path: 'install.md', title: 'Install', markdown: downloadAdvice('install.md') };
  const listed = contents.flatMap((group) => group.pages);
  const listedPages = listed.map((page) => ({ ...page, markdown: readFileSync(page.path, 'utf8') }));
  const pages = [homePage(), installPage, ...listedPages];
  return pages.map((page, index) => ({ ...page, previous: pages[index - 1], next: pages[index + 1] }));
}

function addPage(config, { markdown, ...page }) {
  const permalink = addressOf(page.path);
  const root = rootFrom(permalink);
  // No template engine reads the Markdown, so `{{` stays text.
  const data = { ...page, permalink, root, layout: 'page.njk', templateEngineOverride: 'md' };
  config.addTemplate(`${permalink}.md`, markdown, data);
}

function configure(config, contents, pages) {
  const { version, description } = JSON.parse(readFileSync('package.json', 'utf8'));
  config.setIncludesDirectory('theme');
  config.addGlobalData('site', { version, description, contents, searchButton: SEARCH_BUTTON });
  config.addFilter('addressOf', addressOf);
  config.addFilter('headTags', headTags);
  config.addFilter('fitArticle', fitArticle);
  // Eleventy turns indented code off, and GitHub has it on.
  config.amendLibrary('md', (markdown) => markdown.set({ highlight }).enable('code'));
  config.addPassthroughCopy({
    'docs/plots/*.{svg,webp}': 'docs/plots',
    'docs/playground/*.webp': 'docs/playground',
  });
  for (const page of [...pages, ...sourcePages()]) addPage(config, page);
}

/** Gives the manual's entries for the search. */
export async function writeManual(contents, folder) {
  const pages = manualPages(contents);
  const options = { quietMode: true, configPath: false, config: (config) => configure(config, contents, pages) };
  await new Eleventy('docs/site', folder, options).write();
  return pages.flatMap(({ path, title }) => {
    const address = addressOf(path);
    return manualEntries(readFileSync(`${folder}/${address}`, 'utf8'), { address, title });
  });
}
