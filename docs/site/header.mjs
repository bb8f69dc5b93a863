// What the manual, the reference and the playground share at the top of each page. `root` leads to the site's folder.

export const headTags = (root) => `
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="${root}/theme/shared.css">
  <script defer src="${root}/theme/shared.js"></script>`;

export const SEARCH_BUTTON = '<button class="search-button" aria-keyshortcuts="/ Control+K Meta+K">Search</button>';

/** For the pages that lack the manual's menu. */
export const headerLinks = (root) => `
  <a class="way-back" href="${root}/index.html">← Manual</a>
  <a href="${root}/install.html">Install</a>
  ${SEARCH_BUTTON}`;
