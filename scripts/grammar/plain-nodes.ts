import ts from 'typescript';

/**
 * Finds the objects that pass for nodes but would print as `[object Object]`. The compiler lets them through, since
 * every object inherits a `toString()`.
 */
export function findPlainNodes(program: ts.Program, files: readonly ts.SourceFile[]): ts.Diagnostic[] {
  const checker = program.getTypeChecker();
  const model = files.find(({ fileName }) => fileName.endsWith('src/model/nodes.ts')) as ts.SourceFile;
  const nodeTypes = model.statements
    .filter((node) => ts.isTypeAliasDeclaration(node) && ['Node', 'Argument'].includes(node.name.text))
    .map((node) => checker.getTypeAtLocation(node));

  const isPlainNode = (type: ts.Type): boolean => {
    const names = type.getProperties().map(({ name }) => name);
    return (
      names.includes('type') &&
      !names.includes('toString') &&
      nodeTypes.some((nodeType) => checker.isTypeAssignableTo(type, nodeType))
    );
  };

  const found: ts.Diagnostic[] = [];
  for (const file of files) {
    const search = (node: ts.Node): void => {
      const makesObject = ts.isObjectLiteralExpression(node) || ts.isNewExpression(node);
      if (makesObject && isPlainNode(checker.getTypeAtLocation(node))) {
        found.push({
          file,
          start: node.getStart(),
          length: node.getWidth(),
          category: ts.DiagnosticCategory.Error,
          code: 0,
          messageText: 'This node would print as [object Object]: use a class of src/model/, or give it a toString()',
        });
      }
      ts.forEachChild(node, search);
    };
    search(file);
  }
  return found;
}
