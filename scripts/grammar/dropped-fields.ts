import type { Node, SourceFile } from 'typescript/ast';
import { isCallExpression, isNewExpression, isObjectLiteralExpression } from 'typescript/ast/is';
import { TypeFlags, type Diagnostic, type Project, type Symbol as Field, type Type } from 'typescript/sync';
import { errorAt, nodesIn, typesOfModel } from './typescript-tree.js';

/** The members of a union, or else the type itself. */
const membersOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);

/** `any`, `unknown` or a record. It takes whatever fields it is given. */
const takesAnyField = (type: Type): boolean =>
  (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0 || type.getStringIndexType() !== undefined;

/**
 * Finds the fields that one action writes, and that another passes to a function which does not know them. The compiler
 * checks for such a field only where the object is written in the call itself.
 *
 *     AttrTest          = … { return { operator, value, modifier, isRegex: true }; }
 *     AttributeSelector = … test:AttrTest? … { return new Att(prefix, name, test, range()); }
 */
export function findDroppedFields(project: Project, actions: SourceFile): Diagnostic[] {
  const { checker } = project;
  const dropped = new Map<Node, string>();

  /** Where an action has written a field, if one has. */
  function placeOf({ valueDeclaration }: Field): Node | undefined {
    const place = valueDeclaration?.path === actions.path ? valueDeclaration.resolve() : undefined;
    return place && isObjectLiteralExpression(place.parent) ? place : undefined;
  }

  const itemsOf = (types: readonly Type[]): Type[] =>
    types.flatMap((type) => (checker.isArrayLikeType(type) && type.getNumberIndexType()) || []);

  /** Notes what some types have that none of the wanted ones has, in their arrays and objects too. */
  function compare(givenTypes: readonly Type[], wantedTypes: readonly Type[]): void {
    const given = givenTypes.flatMap(membersOf).filter(({ flags }) => flags & TypeFlags.StructuredType);
    const wanted = given.length > 0 ? wantedTypes.flatMap(membersOf) : [];
    if (wanted.length === 0 || wanted.some(takesAnyField)) return;
    compare(itemsOf(given), itemsOf(wanted));
    for (const field of given
      .filter((type) => !checker.isArrayLikeType(type))
      .flatMap((type) => type.getProperties())) {
      const place = placeOf(field);
      if (!place) continue;
      const known = wanted.flatMap((type) => type.getProperty(field.name) ?? []);
      if (known.length === 0) dropped.set(place, field.name);
      else compare([checker.getTypeOfSymbol(field)], checker.getTypeOfSymbol(known));
    }
  }

  for (const call of nodesIn(actions).filter((node) => isCallExpression(node) || isNewExpression(node))) {
    const values = call.arguments ?? [];
    const types = checker.getTypeAtLocation(values);
    // Where rules recurse, a node is `any`, and so is the result of adding fields to it.
    if (call.expression.getText() === 'Object.assign' && types[0].flags & TypeFlags.Any)
      compare(types, typesOfModel(project));
    for (const [index, type] of types.entries()) {
      const wanted = type.flags & TypeFlags.StructuredType ? checker.getContextualType(values[index]) : undefined;
      if (wanted) compare([type], [wanted]);
    }
  }
  return [...dropped].map(([place, name]) =>
    errorAt(
      place,
      `The model would drop the field '${name}'. Use a kind of value, of argument or of part: see docs/extending.md`,
    ),
  );
}
