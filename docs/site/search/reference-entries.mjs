// What the search knows of the API reference: each export, and each member of a class or an interface.

import { Comment, ReflectionKind } from 'typedoc';

/** Examples are left out: they would make each method match the names of many others. */
function paragraphsOf({ comment }) {
  const tags = comment?.blockTags.filter(({ tag }) => tag !== '@example') ?? [];
  return [comment?.summary, ...tags.map(({ content }) => content)].map((parts) => Comment.combineDisplayParts(parts));
}

function proseOf(reflection) {
  const signatures = reflection.getAllSignatures();
  const parameters = signatures.flatMap((signature) => signature.parameters ?? []);
  const paragraphs = [reflection, ...signatures, ...parameters].flatMap(paragraphsOf);
  const text = [...new Set(paragraphs)].join(' ');
  const plain = text.replace(/\{@link ([^}]*)}/g, '$1').replaceAll('`', '');
  return plain.replace(/\s+/g, ' ').trim();
}

function entryOf(reflection, module, address) {
  const isMember = reflection.parent !== module;
  const title = isMember ? `${reflection.parent.name}.${reflection.name}` : reflection.name;
  const isCall = reflection.kindOf(ReflectionKind.Method | ReflectionKind.Accessor);
  const memberKind = isCall ? 'method' : 'field';
  return {
    kind: isMember ? memberKind : 'export',
    names: [...new Set([reflection.name, title])],
    title,
    place: `API reference › ${module.name} › ${ReflectionKind.singularString(reflection.kind)}`,
    text: proseOf(reflection),
    address,
  };
}

/** Classes before interfaces, and the fuller class first: `Generator` before those that it is made of. */
function byProminence(a, b) {
  const isClass = (reflection) => Number(reflection.kindOf(ReflectionKind.Class));
  return isClass(b) - isClass(a) || (b.children?.length ?? 0) - (a.children?.length ?? 0);
}

export function referenceEntries(project, addressOf) {
  return project.children.flatMap((module) => {
    const exports = module.children.filter((child) => !child.isReference()).sort(byProminence);
    const reflections = exports.flatMap((owner) => [owner, ...(owner.children ?? [])]);
    return reflections.map((reflection) => entryOf(reflection, module, addressOf(reflection)));
  });
}
