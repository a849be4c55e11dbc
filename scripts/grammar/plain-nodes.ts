import type { Node, SourceFile } from 'typescript/ast';
import { isNewExpression, isObjectLiteralExpression, isTypeAliasDeclaration } from 'typescript/ast/is';
import { DiagnosticCategory, type Diagnostic, type Project, type Type } from 'typescript/sync';

/** The model's two unions, `Node` and `Argument`. */
function typesOfModel({ program, checker }: Project): Type[] {
  const name = program.getSourceFileNames().find((file) => file.endsWith('src/model/nodes.ts')) as string;
  const { statements } = program.getSourceFile(name) as SourceFile;
  return checker.getTypeAtLocation(
    statements.filter((node) => isTypeAliasDeclaration(node) && ['Node', 'Argument'].includes(node.name.text)),
  );
}

/** A node and its descendants. */
function nodesIn(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  node.forEachChild((child) => void nodesIn(child, found));
  return found;
}

const errorAt = (node: Node, text: string): Diagnostic => ({
  fileName: node.getSourceFile().fileName,
  pos: node.getStart(),
  end: node.end,
  startPosition: node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()),
  category: DiagnosticCategory.Error,
  code: 0,
  text,
});

/**
 * Finds plain objects that are used as nodes, and would print as `[object Object]`. The compiler accepts them, since
 * every object inherits a `toString()`.
 */
export function findPlainNodes(project: Project, names: readonly string[]): Diagnostic[] {
  const { program, checker } = project;
  const files = names.map((name) => program.getSourceFile(name) as SourceFile);
  const nodeTypes = typesOfModel(project);

  const isPlainNode = (type: Type): boolean => {
    const fields = checker.getPropertiesOfType(type).map(({ name }) => name);
    return (
      fields.includes('type') &&
      !fields.includes('toString') &&
      nodeTypes.some((nodeType) => checker.isTypeAssignableTo(type, nodeType))
    );
  };

  const objects = files
    .flatMap((file) => nodesIn(file))
    .filter((node) => isObjectLiteralExpression(node) || isNewExpression(node));
  const types = checker.getTypeAtLocation(objects);
  return objects
    .filter((_, index) => isPlainNode(types[index]))
    .map((node) =>
      errorAt(node, 'This node would print as [object Object]: use a class of src/model/, or give it a toString()'),
    );
}
