/** A slip warns once in a program, so each test loads the library anew. */
export function freshLibrary() {
  let library;
  jest.isolateModules(() => {
    library = { ...jest.requireActual('../../dist/index.js'), ...jest.requireActual('../../dist/mini.js') };
  });
  return library;
}
