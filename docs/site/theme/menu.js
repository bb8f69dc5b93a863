// The menu of the manual and of the reference, which is a popover on a phone.

const menu = document.getElementById('Menu');

// The manual's list is longer than a screen, so it starts at the open page.
function showOpenPage() {
  const link = menu.querySelector('[href="#Content"]');
  if (link) menu.scrollTop = link.offsetTop - menu.clientHeight / 2;
}

showOpenPage();
menu.addEventListener('toggle', showOpenPage);

// A link to a section loads no page, which would leave a phone's menu over the text.
menu.addEventListener('click', (event) => {
  if (event.target.closest('a')) menu.hidePopover();
});

// A tap outside closes a popover before its click, which would then reach whatever lies below.
let isClosingTap = false;

function noteTap({ target }) {
  isClosingTap = menu.matches(':popover-open') && !target.closest('#Menu, .site-header');
}

function dropClosingTap(event) {
  // A click by the keyboard has no detail.
  if (!isClosingTap || event.detail === 0) return;
  event.preventDefault();
  event.stopPropagation();
}

addEventListener('pointerdown', noteTap, { capture: true });
addEventListener('click', dropClosingTap, { capture: true });
