import { read } from './project.mjs';

/** Node-RED wants the editor's script, form and help in one file, and its icons and examples in fixed folders. */
export function nodeRedEditor() {
  return {
    name: 'node-red-editor',
    generateBundle(_options, bundle) {
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      const source = (name) => read(`src/entries/node-red/${name}`);
      const script = `<script type="text/javascript">\n${bundle['editor.js'].code}</script>\n`;
      delete bundle['editor.js'];
      emit('dist/node-red/event.html', [script, source('form.html'), source('help.html')].join('\n'));
      emit('dist/node-red/icons/seedwright-event.svg', source('icon.svg'));
      emit('examples/Random events.json', source('example-flow.json'));
    },
  };
}
