// The name of every property that a user of the package can reach through its types.
import ts from 'typescript';

const ENTRIES = ['dist/lib/index.d.ts', 'dist/lib/core/index.d.ts'];

export function publicNames() {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2022,
    types: [],
  };
  const program = ts.createProgram(ENTRIES, options);
  const checker = program.getTypeChecker();
  const names = new Set();
  const seen = new Set();
  const isOurs = (symbol) =>
    symbol.declarations?.some((declaration) => !declaration.getSourceFile().fileName.includes('node_modules'));

  function visit(type) {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) type.types.forEach(visit);
    if (checker.isArrayType(type) || checker.isTupleType(type)) return checker.getTypeArguments(type).forEach(visit);
    for (const property of type.getProperties()) {
      names.add(property.name);
      if (isOurs(property)) visit(checker.getTypeOfSymbol(property));
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()])
      [
        signature.getReturnType(),
        ...signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
      ].forEach(visit);
  }

  for (const entry of ENTRIES)
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      names.add(exported.name);
      visit(checker.getTypeOfSymbol(symbol));
      visit(checker.getDeclaredTypeOfSymbol(symbol));
    }
  return names;
}
