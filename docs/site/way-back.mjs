// A TypeDoc plugin that links the reference back to the manual. TypeDoc's own `navigationLinks` cannot be relative.

import { JSX } from 'typedoc';

export function load(app) {
  app.renderer.hooks.on('content.begin', (context) => {
    const href = context.relativeURL('../../index.html');
    return JSX.createElement('p', null, JSX.createElement('a', { href }, '← Manual'));
  });
}
