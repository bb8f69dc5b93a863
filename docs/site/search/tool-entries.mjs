// What the search knows of the pages that are neither Markdown nor an export.

export const TOOL_ENTRIES = [
  {
    kind: 'page',
    names: ['Playground'],
    otherNames: ['demo', 'try it', 'sandbox'],
    title: 'Playground',
    place: 'Tools',
    text: 'Try a seed in the browser.',
    address: 'docs/playground/index.html',
  },
  {
    kind: 'page',
    names: ['API reference'],
    otherNames: ['API', 'reference'],
    title: 'API reference',
    place: 'Tools',
    text: 'Every export, with its types and an example.',
    address: 'docs/reference/index.html',
  },
];
