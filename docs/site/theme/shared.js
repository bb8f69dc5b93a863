// The script of every page: in the manual, the reference and the playground.

import { addCopyButtons } from './copy-buttons.js';
import { addSearch } from './search-dialog.js';

addSearch(new URL('..', document.currentScript.src));
addCopyButtons();
