// Fits a page of TypeDoc's to the site: its colours, its search, and a way back that is always in view.

import { load } from 'cheerio';
import { rootFrom } from '../addresses.mjs';
import { headTags, headerLinks } from '../header.mjs';

/** TypeDoc's own menu opens only for a pointer, so this one is the manual's popover. */
function fitMenu($, root) {
  $('#tsd-toolbar-menu-trigger').replaceWith('<button class="menu-button" popovertarget="Menu">Menu</button>');
  $('.col-sidebar').attr({ id: 'Menu', popover: '' });
  $('head').append(`<script defer src="${root}/theme/menu.js"></script>`);
}

/** The site's copy buttons take the place of TypeDoc's, and read the code as plain text. */
function fitCode($) {
  $('pre > button').remove();
  $('pre br').replaceWith('\n');
}

export function fitReferencePage(html, address) {
  const root = rootFrom(address);
  const $ = load(html);
  $('head').append(headTags(root), `<link rel="stylesheet" href="${root}/theme/reference.css">`);
  $('.tsd-toolbar-contents').addClass('site-header');
  $('#tsd-toolbar-links').remove();
  $('.tsd-toolbar-contents > .title').replaceWith(headerLinks(root));
  // TypeDoc's script throws without the parts of its own search, so they stay, hidden and with no index.
  $('#tsd-search-trigger').attr('hidden', '');
  $('#tsd-search-script').removeAttr('src');
  // "Inherited from" would name the mixins' inner classes, which have no pages.
  $('.tsd-sources:not(:has(a))').remove();
  fitMenu($, root);
  fitCode($);
  return $.html();
}
