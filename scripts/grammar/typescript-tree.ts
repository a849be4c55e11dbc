// Helpers for the checks that work on TypeScript's syntax tree.
import type { Node, SourceFile } from 'typescript/ast';
import { isTypeAliasDeclaration } from 'typescript/ast/is';
import { DiagnosticCategory, type Diagnostic, type Project, type Type } from 'typescript/sync';

/** The model's two unions, `Node` and `Argument`. */
export function typesOfModel({ program, checker }: Project): Type[] {
  const name = program.getSourceFileNames().find((file) => file.endsWith('src/model/nodes.ts')) as string;
  const { statements } = program.getSourceFile(name) as SourceFile;
  return checker.getTypeAtLocation(
    statements.filter((node) => isTypeAliasDeclaration(node) && ['Node', 'Argument'].includes(node.name.text)),
  );
}

/** A node and all below it. */
export function nodesIn(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  node.forEachChild((child) => void nodesIn(child, found));
  return found;
}

export const errorAt = (node: Node, text: string): Diagnostic => ({
  fileName: node.getSourceFile().fileName,
  pos: node.getStart(),
  end: node.end,
  startPosition: node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()),
  category: DiagnosticCategory.Error,
  code: 0,
  text,
});
