// PostCSS escapes every `<!--` that it prints, so that CSS is safe inside HTML. In a string, the escape does not change
// the meaning. But old stylesheets have `<!--` before a rule, where the escape makes the rule invalid. Under `--fix`,
// this module restores the `<!--` there.
import type { Node, Stringifier } from 'postcss';
import type { PostcssResult } from 'stylelint';

const OPENER = '<!--';
const ESCAPED = '\\3c !--';

export function keepCommentOpeners(nodes: readonly Node[], { opts, stylelint }: PostcssResult): void {
  const rules = new Set(nodes.filter((node) => 'selector' in node && String(node.selector).startsWith(OPENER)));
  const { syntax } = opts;
  const print = syntax?.stringify;
  if (rules.size === 0 || !stylelint.config?.fix || !print) return;
  const stringify: Stringifier = (root, write) =>
    print(root, (text, node, type) =>
      write(node && type === 'start' && rules.has(node) ? text.replace(ESCAPED, OPENER) : text, node, type),
    );
  opts.syntax = { ...syntax, stringify };
}
