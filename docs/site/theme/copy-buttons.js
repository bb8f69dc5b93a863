import { element } from '../../playground/dom.mjs';

const NOTICE_MS = 2000;

async function copy(block, button) {
  try {
    await navigator.clipboard.writeText(block.textContent);
    button.textContent = 'Copied';
  } catch {
    // A page on plain HTTP has no clipboard, and a browser may refuse it.
    getSelection().selectAllChildren(block);
    button.textContent = 'Selected: copy it yourself';
  }
  setTimeout(() => (button.textContent = 'Copy'), NOTICE_MS);
}

/** TypeDoc gives the reference's code its own buttons. */
export function addCopyButtons() {
  for (const block of document.querySelectorAll('article pre, pre.code')) {
    const button = element('button', { ariaLive: 'polite' }, 'Copy');
    const frame = element('div', { className: 'copyable' }, button);
    button.addEventListener('click', () => copy(block, button));
    block.replaceWith(frame);
    frame.append(block);
  }
}
