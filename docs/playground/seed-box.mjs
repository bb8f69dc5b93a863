// The seed's box is a text area so that a long seed wraps. A line break at its end would be an unseen part of the seed.

import { byId } from './dom.mjs';

const box = byId('seed');

box.addEventListener('beforeinput', (event) => {
  if (['insertLineBreak', 'insertParagraph'].includes(event.inputType)) event.preventDefault();
});

// A line that is copied from a terminal or a spreadsheet brings its line break along.
box.addEventListener('input', ({ inputType }) => {
  if (!inputType?.startsWith('insertFrom')) return;
  box.value = box.value.replace(/^\n+|\n+$/g, '');
});
