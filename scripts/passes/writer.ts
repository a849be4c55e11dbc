// Writes the body of a rule's function. Each expression becomes a JavaScript test: if it passes, it has moved the position
// and stored its value.
//
// The examples leave out the prefix `peg$`. In them, `pos` is the position and `next` the code unit there. `v1` and `v2` are
// variables, and the one that an example stores in is `into`.
import type { ast } from 'peggy';
import type { Actions, Labels } from './actions.js';
import { AHEAD, CODES } from './copy-input.js';
import type { Dispatch } from './dispatch-on-first-character.js';
import {
  alwaysMatches,
  findRule,
  isPicked,
  nodesOf,
  rangesOf,
  reachable,
  type Expression,
  type Grammar,
} from './grammar-tree.js';

export const POS = 'peg$currPos';
const NEXT = `${CODES}[${POS}]`;

/** What the functions of all the rules share. */
export interface Shared {
  readonly grammar: Grammar;
  readonly unused: Set<Expression>;
  /** The rules that can run while expectations are being noted. */
  readonly loud: Set<string>;
  readonly actions: Actions;
  readonly dispatch: Dispatch | undefined;
  /** The name of each loop's function, by its parameters and body. */
  readonly loops: Map<string, string>;
}

/** What the surrounding code needs from an expression. */
interface Context {
  readonly labels: Labels;
  /** The expression must note what it expects when it fails. */
  readonly isLoud: boolean;
  /** The variable that gets the expression's value, if anything reads the value. */
  readonly into?: string;
  /**
   * The variable in which the caller has saved the position, and from which the caller restores it on failure. With
   * this, the code for `"a" "b"` need not step back over the `a` when no `b` follows.
   */
  readonly start?: string;
  /** The expression is one of several ways to continue, so it will often fail. */
  readonly isTried?: boolean;
}

type Loop = ast.Repeated | ast.Suffixed;

/** A label inside an expression is not seen outside it. */
const inside = (context: Context, changes?: Partial<Context>): Context => ({
  ...context,
  labels: new Map(context.labels),
  ...changes,
});

/** A test that stores a value, and always passes: `(into = value, 1)` */
const set = (variable: string | undefined, value: string): string => (variable ? `(${variable} = ${value}, 1)` : '1');

/** `(a && b)` */
const all = (...tests: string[]): string => `(${tests.filter((test) => test !== '1').join(' && ') || 1})`;

/** `[a-z_]` becomes `(c >= 97 && c <= 122 || c === 95)`, where `c` is a code unit or -1. */
function classTest({ parts, inverted }: ast.CharacterClass): string {
  const tests = rangesOf(parts).map(([from, to]) =>
    from === to ? `peg$c === ${from}` : `peg$c >= ${from} && peg$c <= ${to}`,
  );
  return `${inverted ? 'peg$c >= 0 && !' : ''}(${tests.join(' || ') || 0})`;
}

/** The character class that a node is, or that the rule it calls is. */
function classOf(node: Expression | undefined, grammar: Grammar): ast.CharacterClass | undefined {
  if (node?.type === 'rule_ref') return classOf(findRule(grammar, node.name)?.expression, grammar);
  return node?.type === 'class' && !node.ignoreCase ? node : undefined;
}

/** Whether a test can fail after it has moved the position. A rule or a loop restores the position by itself. */
function mayStray(node: Expression): boolean {
  if (node.type === 'sequence') return !alwaysMatches(node);
  if (node.type === 'choice') return mayStray(node.alternatives[node.alternatives.length - 1]);
  return ['action', 'labeled', 'group', 'text'].includes(node.type) && mayStray((node as ast.Action).expression);
}

const isLoop = (node: Expression): boolean => ['zero_or_more', 'one_or_more', 'repeated'].includes(node.type);

function boundsOf(node: Loop): [min: number, max: number | null] {
  if (node.type !== 'repeated') return [node.type === 'one_or_more' ? 1 : 0, null];
  return [Number((node.min ?? node.max).value), node.max.value as number | null];
}

/** Writes one function. */
export class Writer {
  /** How many variables hold a value now, and how many the function must declare. */
  private used = 0;
  private most = 0;

  constructor(
    private readonly shared: Shared,
    /** The rule that the function belongs to. */
    private readonly name: string,
  ) {}

  // ---- Functions

  /**
   *     Sign = "+" "+" { return 2; } / Other
   *
   *     v1 = pos;
   *     if (next === 43 && ++pos && next === 43 && ++pos) return action0();
   *     pos = v1;
   *     if ((v2 = parseOther()) !== FAILED) return v2;
   *     return FAILED;
   */
  rule(node: Expression, isLoud: boolean): string {
    const isRead = !this.shared.unused.has(node);
    if (isLoop(node)) return this.loopBody(node as Loop, { labels: new Map(), isLoud }, isRead);
    const start = this.variable();
    const into = isRead ? this.variable() : undefined;
    const options = node.type === 'choice' ? node.alternatives : [node];
    const steps = options.map((option) => {
      const context: Context = { labels: new Map(), isLoud, start, isTried: options.length > 1 };
      const before = this.used;
      const isAction = option.type === 'action';
      const test = isAction ? this.write(option.expression, context) : this.write(option, { ...context, into });
      const value = isAction ? this.shared.actions.call(option, context.labels, start) : (into ?? 0);
      this.used = before;
      return `if (${test}) return ${value}; ${mayStray(option) ? `${POS} = ${start};` : ''}`;
    });
    return this.withVariables(`${start} = ${POS}; ${steps.join('\n')} return peg$FAILED;`);
  }

  /**
   *     Item|2..3|
   *
   *     start = pos;
   *     for (count = 0; count < 3 && (item = parseItem()) !== FAILED; count++) list = list ? append(list, item) : [item];
   *     return count < 2 ? (pos = start, FAILED) : list ?? [];
   */
  private loopBody(node: Loop, context: Context, isRead: boolean): string {
    const [min, max] = boundsOf(node);
    const delimiter = node.type === 'repeated' ? node.delimiter : null;
    const characters = classOf(node.expression, this.shared.grammar);
    if (characters && !isRead && !delimiter && min <= 1 && max === null) return this.skipping(characters, min);

    const [start, count, list, item] = [this.variable(), this.variable(), this.variable(), this.variable()];
    const forItem = inside(context, { into: isRead ? item : undefined, isTried: true });
    const turn = delimiter
      ? this.turnWith(delimiter, node.expression, forItem, count)
      : this.orGoBack(node.expression, forItem);
    const hasRoom = max === null ? '' : `${count} < ${max} && `;
    const keep = isRead ? `${list} = ${list} ? peg$append(${list}, ${item}) : [${item}]` : '';
    const tooFew = min > 0 ? `${count} < ${min} ? (${POS} = ${start}, peg$FAILED) : ` : '';
    return this.withVariables(`${start} = ${POS};
      for (${count} = 0; ${hasRoom}${turn}; ${count}++) ${keep};
      return ${tooFew}${isRead ? `${list} ?? []` : '0'};`);
  }

  /** One turn of `Item|.., Comma|`: `(here = pos, (!count || parseComma()) && parseItem() || (pos = here, 0))` */
  private turnWith(delimiter: Expression, item: Expression, context: Context, count: string): string {
    const here = this.variable();
    const gap = this.orGoBack(delimiter, inside(context, { into: undefined, start: here }));
    return `(${here} = ${POS}, (!${count} || ${gap}) && ${this.orGoBack(item, context)} || (${POS} = ${here}, 0))`;
  }

  /**
   *     [0-9]+, where nothing reads the list
   *
   *     end = pos;
   *     while (c = codes[end], c >= 48 && c <= 57) end++;
   *     if (end === pos) return FAILED;
   *     pos = end;
   */
  private skipping(characters: ast.CharacterClass, min: number): string {
    const mask = this.shared.dispatch?.within(characters);
    return `var peg$c, end = ${POS};
      while (${mask ? `${AHEAD}[end] & ${mask} || ` : ''}(peg$c = ${CODES}[end], ${classTest(characters)})) end++;
      ${min > 0 ? `if (end === ${POS}) return peg$FAILED;` : ''} ${POS} = end;`;
  }

  // ---- Variables, and going back

  private variable(): string {
    this.most = Math.max(this.most, ++this.used);
    return 'peg$v' + this.used;
  }

  private withVariables(body: string): string {
    const variables = Array.from({ length: this.most }, (_, index) => `peg$v${index + 1}`);
    return `var ${['peg$c', ...variables].join()}; ${body}`;
  }

  /** Writes a test, and frees the variables that it took. A label's variable lives on to the end of its sequence. */
  private freeing(node: Expression, write: () => string): string {
    const before = this.used;
    const code = write();
    if (node.type !== 'labeled') this.used = before;
    return code;
  }

  /** A test whose failure also fails the enclosing expression, so that it need not restore the position. */
  private orFailAll(node: Expression, context: Context): string {
    return this.freeing(node, () => this.write(node, context));
  }

  /** A test that leaves the position as it was if it fails: `(v1 = pos, test || (pos = v1, 0))` */
  private orGoBack(node: Expression, context: Context): string {
    if (context.start || !mayStray(node)) return this.orFailAll(node, context);
    return this.freeing(node, () => {
      const start = this.variable();
      return `(${start} = ${POS}, ${this.write(node, { ...context, start })} || (${POS} = ${start}, 0))`;
    });
  }

  /**
   * Writes a test that needs its start position: `(v1 = pos, test)`, unless the caller has already saved the position.
   */
  private withStart({ start }: Context, write: (start: string) => string): string {
    if (start) return write(start);
    const own = this.variable();
    return `(${own} = ${POS}, ${write(own)})`;
  }

  // ---- Expressions

  private write(node: Expression, context: Context): string {
    switch (node.type) {
      case 'literal':
        return this.literal(node, context);
      case 'class':
      case 'any':
        return this.character(node, context);
      case 'rule_ref':
        return this.call(`peg$parse${node.name}()`, node, context, context.into ? undefined : '1');
      case 'zero_or_more':
      case 'one_or_more':
      case 'repeated':
        return this.loop(node, context);
      case 'sequence':
        return this.sequence(node, context);
      case 'choice':
        return this.choice(node, context);
      case 'optional':
        return this.optional(node, context);
      case 'group':
        return this.orFailAll(node.expression, inside(context));
      case 'labeled':
        return this.labeled(node, context);
      case 'text':
        return this.text(node, context);
      case 'action':
        return this.action(node, context);
      case 'semantic_and':
      case 'semantic_not':
        return this.predicate(node, context);
      case 'simple_and':
      case 'simple_not':
        return this.lookahead(node, context);
      case 'named':
        return this.named(node, context);
    }
  }

  /** `"a"` becomes `(next === 97 && ++pos)`, and `"ab"` becomes `(next === 97 && skip("ab"))`. */
  private literal({ value }: ast.Literal, { into, isLoud }: Context): string {
    const text = JSON.stringify(value);
    if (value === '') return set(into, text);
    const step = value.length > 1 ? `peg$skip(${text})` : `++${POS}`;
    const test = all(`${NEXT} === ${value.charCodeAt(0)}`, step, set(into, text));
    return isLoud ? `(${test} || peg$expect(peg$literalExpectation(${text}, false)))` : test;
  }

  /** `[0-9]` becomes `((c = next, c >= 48 && c <= 57) && (into = input.charAt(pos++)))`. */
  private character(node: ast.CharacterClass | ast.Any, { into }: Context): string {
    const test = node.type === 'any' ? `${NEXT} >= 0` : `(peg$c = ${NEXT}, ${classTest(node)})`;
    return all(test, into ? `(${into} = input.charAt(${POS}++))` : `++${POS}`);
  }

  /**
   * `Name` becomes `(into = parseName()) !== FAILED`. If the call will often fail, the next character is tested first.
   * `ifEmpty` is the test to use in place of a call that would match no text.
   */
  private call(call: string, node: Expression, { into, isTried }: Context, ifEmpty: string | undefined): string {
    const stored = into ? `(${into} = ${call})` : call;
    const test = alwaysMatches(node) ? `(${stored}, 1)` : `${stored} !== peg$FAILED`;
    const { dispatch } = this.shared;
    return dispatch && (isTried || alwaysMatches(node)) ? dispatch.guard(node, test, ifEmpty) : test;
  }

  /**
   * A loop is not an expression in JavaScript, so `a:A B*` calls a function for `B*`. That function gets `a` if its
   * actions may read it.
   */
  private loop(node: Loop, context: Context): string {
    const { loops } = this.shared;
    const visible = nodesOf(node).some((one) => 'code' in one) ? [...context.labels] : [];
    const labels = new Map(visible.map(([label], index) => [label, 'peg$l' + index]));
    const body = new Writer(this.shared, this.name).loopBody(node, { labels, isLoud: context.isLoud }, !!context.into);
    const code = `(${[...labels.values()].join()}) { ${body} }`;
    if (!loops.has(code)) loops.set(code, `peg$loop${loops.size}In${this.name}`);
    const call = `${loops.get(code)}(${visible.map(([, variable]) => variable).join()})`;
    return this.call(call, node, context, set(context.into, '[]'));
  }

  /** `A B` becomes `((v1 = parseA()) !== FAILED && (v2 = parseB()) !== FAILED && (into = [v1, v2], 1))`. In `A @B`, `B` stores in `into`. */
  private sequence({ elements }: ast.Sequence, context: Context): string {
    const { into } = context;
    const picked = elements.filter(isPicked);
    const isOnePicked = picked.length === 1;
    const kept = picked.length > 0 ? picked : elements;
    const variables = new Map(into ? kept.map((element) => [element, isOnePicked ? into : this.variable()]) : []);
    const tests = elements.map((element, index) =>
      this.orFailAll(element, {
        ...context,
        into: variables.get(element),
        // Whichever element fails, the caller that passed `start` goes back there. But `start` is the start of only the
        // first element.
        start: index === 0 ? context.start : undefined,
        isTried: context.isTried && elements.slice(0, index).every(alwaysMatches),
      }),
    );
    return all(...tests, isOnePicked ? '1' : set(into, `[${[...variables.values()].join()}]`));
  }

  /** `( A B / C )` becomes `(v1 = pos, (A && B) || (pos = v1, C))`. */
  private choice({ alternatives }: ast.Choice, context: Context): string {
    const write = (start?: string): string => {
      const tests = alternatives.map((option, index) => {
        const test = this.orGoBack(option, inside(context, { start, isTried: true }));
        return index > 0 && mayStray(alternatives[index - 1]) ? `(${POS} = ${start}, ${test})` : test;
      });
      return `(${tests.join(' || ')})`;
    };
    return alternatives.some(mayStray) ? this.withStart(context, write) : write(context.start);
  }

  /** `A?` becomes `(A || (into = null, 1))`. */
  private optional({ expression }: ast.Suffixed, context: Context): string {
    const test = this.orGoBack(expression, inside(context, { start: undefined, isTried: true }));
    return `(${test} || ${set(context.into, 'null')})`;
  }

  /** `a:A` becomes `(v1 = parseA()) !== FAILED`, and the actions after it get `v1` for `a`. */
  private labeled({ label, expression }: ast.Labeled, context: Context): string {
    if (!label) return this.orFailAll(expression, inside(context));
    const variable = context.into ?? this.variable();
    const test = this.orFailAll(expression, inside(context, { into: variable }));
    context.labels.set(label, variable);
    return test;
  }

  /** `$A` becomes `(v1 = pos, A && (into = text(v1), 1))`. */
  private text({ expression }: ast.Prefixed, context: Context): string {
    const { into } = context;
    if (!into) return this.orFailAll(expression, inside(context));
    return this.withStart(context, (start) =>
      all(this.orFailAll(expression, inside(context, { into: undefined, start })), set(into, `peg$text(${start})`)),
    );
  }

  /** `a:A { return f(a); }` becomes `((v1 = parseA()) !== FAILED && (into = action0(v1), 1))`. */
  private action(node: ast.Action, context: Context): string {
    const { actions } = this.shared;
    const write = (start?: string): string => {
      const own = inside(context, { into: undefined, start });
      const test = this.write(node.expression, own);
      const value = actions.call(node, own.labels, start);
      return all(test, context.into ? set(context.into, value) : `(${value}, 1)`);
    };
    return actions.readsStart(node) ? this.withStart(context, write) : write(context.start);
  }

  /** `!{ return f(a); }` becomes `(!action0(v1))`. */
  private predicate(node: ast.SemanticPredicate, { labels, into }: Context): string {
    const sign = node.type === 'semantic_not' ? '!' : '';
    return all(sign + this.shared.actions.call(node, labels, POS), set(into, 'undefined'));
  }

  /** `!A` becomes `!(v1 = pos, c = A, pos = v1, c)`, and `!"a"` only `!(next === 97)`. */
  private lookahead(node: ast.Prefixed, context: Context): string {
    const { expression } = node;
    const sign = node.type === 'simple_not' ? '!' : '';
    const test =
      expression.type === 'literal' && expression.value.length === 1
        ? `(${NEXT} === ${expression.value.charCodeAt(0)})`
        : this.withStart(context, (start) => {
            const ahead = this.orGoBack(
              expression,
              inside(context, { isLoud: false, into: undefined, start, isTried: true }),
            );
            return `(peg$c = ${this.muted(ahead, node, context)}, ${POS} = ${start}, peg$c)`;
          });
    return all(sign + test, set(context.into, 'undefined'));
  }

  /** `Name "a name" = A` becomes `(A || expect(otherExpectation("a name")))`. */
  private named(node: ast.Named, context: Context): string {
    const quiet = this.orGoBack(node.expression, inside(context, { isLoud: false, start: undefined }));
    const test = this.muted(quiet, node, context);
    if (!context.isLoud || alwaysMatches(node)) return test;
    return `(${test} || peg$expect(peg$otherExpectation(${JSON.stringify(node.name)})))`;
  }

  /** Inside a display name or a lookahead, the rules that are called must note no expectations, at any depth. */
  private muted(test: string, node: Expression, { isLoud }: Context): string {
    const { grammar, loud } = this.shared;
    const called = nodesOf(node).flatMap((one) => (one.type === 'rule_ref' ? one.name : []));
    const callsLoudRule = isLoud && [...reachable(grammar, called)].some((name) => loud.has(name));
    return callsLoudRule ? `(peg$silentFails++, peg$c = ${test}, peg$silentFails--, peg$c)` : test;
  }
}
