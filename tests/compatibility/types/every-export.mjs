// Writes programs that use and fake all that a release declared, in that release's own words. They are compiled, never run.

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

/** The ways in which a test writes a stand-in for `real` that has all the parameters of this signature. */
function fakesOf(signature, real, self, checker) {
  const parameters = signature.parameters.filter(({ name }) => name.getText() !== 'this');
  const nameOf = ({ name, dotDotDotToken }) => (dotDotDotToken ? '...' : '') + name.getText();
  const names = parameters.map(nameOf).join(', ');
  const result = signature.type.getText().replace(/\bthis\b/g, self);
  const annotated = (list) => `${genericsOf(signature)}(${list}): ${result} => null!`;
  const required = parameters.map((parameter) => `${nameOf(parameter)}: ${parameter.type.getText()}`);
  const untyped = parameters.map((it) => (it.dotDotDotToken ? `${nameOf(it)}: unknown[]` : `${nameOf(it)}?: unknown`));
  const fakes = [
    `(${names}) => null!`,
    `(${names}) => ${real}(${names})`,
    `(...args) => ${real}(...args)`,
    annotated(listOf(parameters)),
    annotated(required.join(', ')),
    // Where overloads differ in their results, only this fits them all.
    `(${untyped.join(', ')}): never => null!`,
  ];
  // Only a fake that names the type parameters could name the types of its arguments, and then it is annotated.
  if (!signature.typeParameters) fakes.push(`(${names}) => (${annotated(listOf(parameters))})(${names})`);
  const options = parameters.find(({ name }) => name.getText() === 'options');
  if (!options) return fakes;
  const fields = checker.getNonNullableType(checker.getTypeAtLocation(options)).getProperties();
  const reads = fields.map(({ name }) => `options?.${name};`).join(' ');
  return [...fakes, `(${names}) => { ${reads} void { ...options }; return null!; }`];
}

/** The signature of a function or a method, or of a constant or a field that holds a function. */
function signatureOf(node) {
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) return node;
  return node.type && ts.isFunctionTypeNode(node.type) ? node.type : undefined;
}

function fakesOfMember(member, owner, checker) {
  const signature = signatureOf(member);
  if (!signature) return [];
  const key = member.name.getText();
  const type = isStatic(member) ? `typeof ${owner.name.text}` : typeOf(owner);
  const picked = `Pick<${type}, '${key}'>`;
  return fakesOf(signature, `real.${key}`, type, checker).map((fake) => ({
    name: `${owner.name.text}.${key}`,
    code: `void function ${genericsOf(owner)}(real: ${type}) { const fake: ${picked} = { ${key}: ${fake} }; };`,
  }));
}

/** `Generator` has its methods from the mixins. */
function membersOf(node, checker) {
  const isGenerator = node.name.text === 'Generator' && !ts.isVariableDeclaration(node);
  if (!isGenerator) return node.members?.filter(({ name }) => name && ts.isIdentifier(name));
  const properties = checker.getTypeAtLocation(node).getProperties();
  return properties.flatMap(({ declarations }) => declarations);
}

function fakesOfExport(node, checker) {
  const members = membersOf(node, checker);
  if (members) return members.flatMap((member) => fakesOfMember(member, node, checker));
  const signature = signatureOf(node);
  if (!signature || ts.isTypeAliasDeclaration(node)) return [];
  const { text: name } = node.name;
  const fakes = fakesOf(signature, name, 'unknown', checker);
  return fakes.map((fake) => ({ name, code: `{ const fake: typeof ${name} = ${fake}; }` }));
}

/** What the entry point `specifier` exports, and the lines that bring all of its words into scope. */
function readEntry(specifier, file) {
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
  const head = [
    `import { ${exported.map(({ name }) => name).join(', ')} } from '${specifier}';`,
    ...[...imports, ...unexported].map((node) => node.getText()),
  ];
  return { checker, exported, declarations, head };
}

/** The program for the entry point `specifier`, whose declarations start in `file`, and which exports `values` at run time. */
export function everyExportOf(specifier, file, values) {
  const { checker, exported, declarations, head } = readEntry(specifier, file);
  return [
    ...head,
    ...values.map((name) => `void ${name};`),
    // A class that is only a type has a `typeof` too.
    ...exported.filter(({ flags }) => flags & ts.SymbolFlags.Value).map(({ name }) => `{ let value: typeof ${name}; }`),
    ...declarations.flatMap((node) => usesOf(node, checker)),
  ].join('\n');
}

/** The fakes of that entry point's methods and functions, each on one line, and the `head` that they need before them. */
export function everyFakeOf(specifier, file) {
  const { checker, declarations, head } = readEntry(specifier, file);
  const fakes = declarations.flatMap((node) => fakesOfExport(node, checker));
  const byCode = new Map(fakes.map(({ name, code }) => [code.replace(/\s+/g, ' '), name]));
  return { head: head.join('\n'), fakes: [...byCode].map(([code, name]) => ({ name, code })) };
}
