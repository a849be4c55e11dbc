// Removes the unused rules of a stylesheet, and the conditional rules that this leaves empty.
import type { ChildNode, Container, Root, Rule as StyleRule } from 'postcss';
import type { Talius } from '../index.js';
import { shortened } from './lists.js';
import { isConditional, isLayer, mayMatch } from './selectors.js';

/** The nodes that PurgeCSS's comments protect, with all that is inside them. */
function ignoredIn(root: Root): Set<ChildNode | Container> {
  const ignored = new Set<ChildNode | Container>();
  let [isInRange, isNext] = [false, false];
  root.walk((node) => {
    if (node.type !== 'comment') {
      if (isInRange || isNext) ignored.add(node);
      isNext = false;
    } else if (node.text.includes('purgecss start ignore')) isInRange = true;
    else if (node.text.includes('purgecss end ignore')) isInRange = false;
    else if (node.text.includes('purgecss ignore current') && node.parent !== root)
      ignored.add(node.parent as Container);
    else if (node.text.includes('purgecss ignore')) isNext = true;
  });
  return ignored;
}

/** Removes many children in one pass. PostCSS's `remove` searches all the children for each one. */
function removeAll(block: Container, unused: ReadonlySet<ChildNode>): void {
  const { nodes = [] } = block;
  block.nodes = nodes.filter((node) => !unused.has(node));
  for (const node of unused) node.parent = undefined;
  // The new first child takes the place of the old one, so that a file does not start with a blank line.
  if (block.first) block.first.raws.before = nodes[0].raws.before;
}

const hasBlock = (node: ChildNode): boolean => 'nodes' in node && node.nodes !== undefined;

/**
 * `drop`: the node is unused. `keep`: it stays, and so must the rules around it.
 * `with-parent`: it stays or goes with the rule around it, as a declaration does.
 */
type Verdict = 'drop' | 'keep' | 'with-parent';

/** `selectors` has the rules that may be dropped, and `names` has the classes, ids and custom elements that are in use. */
export function prune(root: Root, selectors: ReadonlyMap<StyleRule, Talius>, names: ReadonlySet<string>): void {
  const ignored = ignoredIn(root);

  /** Returns the verdicts on a block's children. `mayParentMatch` is about the nearest style rule around them. */
  function pruneBlock(block: Container, mayParentMatch: boolean): Verdict[] {
    const { nodes = [] } = block;
    const verdicts = nodes.map((node) => pruneNode(node, mayParentMatch));
    if (verdicts.includes('drop')) removeAll(block, new Set(nodes.filter((_, index) => verdicts[index] === 'drop')));
    return verdicts;
  }

  function pruneNode(node: ChildNode, mayParentMatch: boolean): Verdict {
    if (ignored.has(node)) return 'keep';
    if (node.type === 'rule') return pruneRule(node, mayParentMatch);
    if (node.type !== 'atrule') return 'with-parent';
    if (isLayer(node)) {
      pruneBlock(node, mayParentMatch);
      // Even an empty layer has its place in the order of layers.
      return 'keep';
    }
    if (!isConditional(node)) return hasBlock(node) ? 'keep' : 'with-parent';
    const verdicts = pruneBlock(node, mayParentMatch);
    if (verdicts.includes('keep')) return 'keep';
    return verdicts.includes('drop') && node.every(({ type }) => type === 'comment') ? 'drop' : 'with-parent';
  }

  function pruneRule(rule: StyleRule, mayParentMatch: boolean): Verdict {
    const list = selectors.get(rule);
    if (!list) return 'keep';
    const used = new Set(list.rules.filter((one) => mayMatch(one, names, mayParentMatch)));
    // The specificity of a nested rule depends on every selector of its parent.
    const text = used.size > 0 && !rule.some(hasBlock) ? shortened(list, used) : undefined;
    if (text !== undefined) rule.selector = text;
    const verdicts = pruneBlock(rule, used.size > 0);
    return used.size > 0 || verdicts.includes('keep') ? 'keep' : 'drop';
  }

  pruneBlock(root, true);
}
