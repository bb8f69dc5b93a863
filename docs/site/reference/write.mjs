// Writes the API reference through TypeDoc.

import { rmSync } from 'node:fs';
import { posix } from 'node:path';
import { Application, Converter, PageEvent, Renderer } from 'typedoc';
import { referenceEntries } from '../search/reference-entries.mjs';
import { showConstantsAsClasses } from './classes.mjs';
import { fitReferencePage } from './frame.mjs';
import { introduce } from './introductions.mjs';

const FOLDER = 'docs/reference';

showConstantsAsClasses();

/** TypeDoc names a module for its file, and users know it by its import. */
function nameModulesByImport({ project }) {
  for (const module of project.children) {
    module.name = module.name === 'index' ? project.name : posix.join(project.name, posix.basename(module.name));
  }
}

/** Gives the reference's entries for the search. */
export async function writeReference(site) {
  const app = await Application.bootstrap({ options: 'docs/site/reference/typedoc.json' });
  let entries;
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, nameModulesByImport);
  app.converter.on(Converter.EVENT_RESOLVE_END, introduce);
  app.renderer.on(PageEvent.END, (page) => {
    page.contents = fitReferencePage(page.contents, `${FOLDER}/${page.url}`);
  });
  app.renderer.on(Renderer.EVENT_END, ({ project }) => {
    entries = referenceEntries(project, (reflection) => `${FOLDER}/${app.renderer.router.getFullUrl(reflection)}`);
  });

  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the sources: see above');
  app.validate(project);
  await app.generateDocs(project, `${site}/${FOLDER}`);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error('The reference has faults: see above');
  rmSync(`${site}/${FOLDER}/assets/search.js`);
  return entries;
}
