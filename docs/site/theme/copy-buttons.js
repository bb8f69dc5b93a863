import { element } from '../../playground/dom.mjs';

const NOTICE_MS = 2000;

async function copy(block, button) {
  try {
    // With no line break, a comment at the end would swallow what is pasted next.
    await navigator.clipboard.writeText(`${block.textContent.trimEnd()}\n`);
    button.textContent = 'Copied';
  } catch {
    // A page on plain HTTP has no clipboard, and a browser may refuse it.
    getSelection().selectAllChildren(block);
    button.textContent = 'Selected: copy it yourself';
  }
  setTimeout(() => (button.textContent = 'Copy'), NOTICE_MS);
}

export function addCopyButtons() {
  for (const block of document.querySelectorAll('article pre, .tsd-typography pre, pre.code')) {
    const button = element('button', { ariaLive: 'polite' }, 'Copy');
    const frame = element('div', { className: 'copyable' }, button);
    button.addEventListener('click', () => copy(block, button));
    block.replaceWith(frame);
    frame.append(block);
  }
}
