const menu = document.getElementById('Menu');

// The list is longer than a screen, so it starts at the open page.
function showOpenPage() {
  const link = menu.querySelector('[aria-current]');
  if (link) menu.scrollTop = link.offsetTop - menu.clientHeight / 2;
}

showOpenPage();
menu.addEventListener('toggle', showOpenPage);

// A link to a section loads no page, which would leave a phone's menu over the text.
menu.addEventListener('click', (event) => {
  if (event.target.closest('a')) menu.hidePopover();
});
