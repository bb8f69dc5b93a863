// Has TypeDoc show a constant that holds a class, such as `Run`, as that class.

import { Context, ReflectionKind } from 'typedoc';

/** TypeDoc does so for a comment with `@class`. That tag is added here, to keep it out of the published types. */
export function showConstantsAsClasses() {
  const { getComment } = Context.prototype;
  Context.prototype.getComment = function (symbol, kind) {
    const comment = getComment.call(this, symbol, kind);
    if (kind !== ReflectionKind.Variable) return comment;
    const constructors = this.checker.getTypeOfSymbol(symbol).getConstructSignatures();
    if (constructors.length > 0) comment?.modifierTags.add('@class');
    return comment;
  };
}
