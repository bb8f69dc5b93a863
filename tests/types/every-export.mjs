// Writes a program that uses all that a release declared, in that release's own words. It is compiled, never run.

import ts from 'typescript';

/** What an event or a timer may pass beyond the parameters. It fits no parameter that a later release could add. */
const SURPLUS = '...surplus: symbol[]';

/** One release made it an accessor and the next a field. No subclass can tell, as `Sampler` is exported only as a type. */
const isSamplerNext = (member) =>
  ts.isAccessor(member) && `${member.parent.name.text}.${member.name.text}` === 'Sampler.next';

const listOf = (nodes = []) => nodes.map((node) => node.getText()).join(', ');
const angled = (text) => (text ? `<${text}>` : '');
const isStatic = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
const genericsOf = ({ typeParameters }) => angled(listOf(typeParameters));
const typeOf = ({ name, typeParameters = [] }) => name.text + angled(listOf(typeParameters.map((it) => it.name)));

/** Gives `value` the type that a caller of this signature would ask of a callback. */
function asCallback(signature, value, self) {
  const parameters = signature.parameters.map((parameter) => parameter.getText());
  if (!signature.parameters.some((parameter) => parameter.dotDotDotToken)) parameters.push(SURPLUS);
  const type = `${genericsOf(signature)}(${parameters.join(', ')}) => ${signature.type.getText()}`;
  return `{ const callback: ${type.replace(/\bthis\b(?!:)/g, self)} = ${value}; }`;
}

/** Reads each option through `Parameters`, as a wrapper does whose author did not import the options' type. */
function optionReads(signature, functionType, checker) {
  const parameters = signature.parameters.filter(({ name }) => name.getText() !== 'this');
  return parameters.flatMap((parameter, index) => {
    if (parameter.name.getText() !== 'options') return [];
    const options = checker.getNonNullableType(checker.getTypeAtLocation(parameter));
    const value = `(null! as Parameters<${functionType}>[${index}])`;
    return options.getProperties().map(({ name }) => `${value}?.${name};`);
  });
}

function usesOfMethod(method, checker) {
  const name = method.name.getText();
  const owner = isStatic(method) ? method.parent.name.text : 'self';
  const uses = [asCallback(method, `${owner}.${name}`, typeOf(method.parent))];
  const isLastOverload = method === method.parent.members.findLast((member) => member.name?.getText() === name);
  return isLastOverload ? [...uses, ...optionReads(method, `(typeof ${owner})['${name}']`, checker)] : uses;
}

/** A subclass that overrides every member, and each method as a callback. */
function usesOfClass(node, checker) {
  const heir = `Own${node.name.text}${genericsOf(node)}`;
  const members = node.members.filter((member) => member.name && !isSamplerNext(member));
  const uses = node.members.filter(ts.isMethodDeclaration).flatMap((method) => usesOfMethod(method, checker));
  const reads = members
    .filter((member) => ts.isPropertyDeclaration(member) || ts.isGetAccessor(member))
    .filter(({ type }) => type)
    .map(({ name, type }) => `{ const value: ${type.getText()} = self.${name.getText()}; }`);
  return [
    `declare abstract class ${heir} extends ${typeOf(node)} {`,
    ...members.map((member) => member.getText()),
    '}',
    `function use${node.name.text}${genericsOf(node)}(self: ${typeOf(node)}) {`,
    ...uses,
    ...reads,
    '}',
  ];
}

/** The user's own copy of a type must go where the library's is asked for, and the other way round. */
function usesOfType(node) {
  const { text: name } = node.name;
  const copy = node.getText().replace(/^(interface|type) /, '$1 Own');
  // Two conditional types cannot be compared until their parameters are known.
  const known = node.typeParameters?.map(({ constraint }) => constraint?.getText() ?? '{ id: string }');
  const type = name + angled(known?.join(', '));
  // Options only go in, so they may come to accept more. They must keep their fields.
  const back = name.endsWith('Options') ? `const key: keyof ${type} = null! as keyof Own${type};` : 'ours = theirs;';
  return [copy, `function swap${name}(ours: Own${type}, theirs: ${type}) { ${back} theirs = null! as Own${type}; }`];
}

function usesOf(node, checker) {
  if (ts.isClassDeclaration(node)) return usesOfClass(node, checker);
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return usesOfType(node);
  const { text: name } = node.name;
  if (ts.isFunctionDeclaration(node)) return [asCallback(node, name), ...optionReads(node, `typeof ${name}`, checker)];
  return [`{ const value: ${node.type.getText()} = ${name}; }`];
}

/** The program for the entry point `specifier`, whose declarations start in `file`, and which exports `values` at run time. */
export function everyExportOf(specifier, file, values) {
  const program = ts.createProgram([file], { strict: true, types: [], lib: ['lib.es2020.d.ts'] });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(source))
    .map((alias) => checker.getAliasedSymbol(alias));
  const declarations = exported.flatMap((symbol) => symbol.declarations);
  const sources = new Set(declarations.map((node) => node.getSourceFile()));
  const statements = [...sources].flatMap((each) => each.statements);
  const imports = statements.filter(
    (node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text === 'seedwright',
  );
  const unexported = statements
    .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
    .filter((node) => !declarations.includes(node.declarationList?.declarations[0] ?? node));
  return [
    `import { ${exported.map(({ name }) => name).join(', ')} } from '${specifier}';`,
    ...imports.map((node) => node.getText()),
    ...values.map((name) => `void ${name};`),
    // A class that is only a type has a `typeof` too.
    ...exported.filter(({ flags }) => flags & ts.SymbolFlags.Value).map(({ name }) => `{ let value: typeof ${name}; }`),
    ...unexported.map((node) => node.getText()),
    ...declarations.flatMap((node) => usesOf(node, checker)),
  ].join('\n');
}
