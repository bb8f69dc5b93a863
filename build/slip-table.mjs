import ts from 'typescript';

/** Each row of the table with its method. A row that matches none is an error. */
export function matchRows(table, files) {
  return Object.entries(table).flatMap(([className, slips]) => {
    const isTheClass = (node) => ts.isClassDeclaration(node) && node.name.text === className;
    const file = files.find(({ statements }) => statements.some(isTheClass));
    if (!file) throw new Error(`src/slips.ts has rows for ${className}, which is no class`);

    const { members } = file.statements.find(isTheClass);
    const methods = members.filter((node) => ts.isMethodDeclaration(node) && node.body);
    const stray = Object.keys(slips.methods).find((name) => !methods.some((method) => method.name.text === name));
    if (stray) throw new Error(`src/slips.ts has a row for ${className}.${stray}, which is no method of that class`);

    const rows = methods.map((method) => {
      const name = method.name.text;
      const advice = Object.hasOwn(slips.methods, name) ? slips.methods[name] : slips.otherwise;
      return { file, className, slips, method, name, advice };
    });
    return rows.filter(({ advice }) => advice);
  });
}
