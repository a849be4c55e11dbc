import type { SourceFile } from 'typescript/ast';
import { isNewExpression, isObjectLiteralExpression } from 'typescript/ast/is';
import type { Diagnostic, Project, Type } from 'typescript/sync';
import { errorAt, nodesIn, typesOfModel } from './typescript-tree.js';

/**
 * Finds the objects that pass for nodes but would print as `[object Object]`. The compiler lets them through, since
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
