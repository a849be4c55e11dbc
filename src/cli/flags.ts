import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { settingsOf, type Options } from '../language/options.js';

export const HELP = `Usage: talius [options] <stylesheet.css>...
       talius [options] [--] <selector>...
       talius [options] --file <path>
       talius [options] < selectors.txt

Parses CSS selectors, and prints each rule's text, specificity and hashes as JSON.
In a .css file it finds the selector of every style rule. Any other file, or
standard input, holds one selector per line. After --, every argument is a selector.

Input and output
  -f, --file <path>          read selectors from a file; - is standard input
      --css                  read standard input, or files of any name, as stylesheets
      --tree                 draw each selector's whole tree instead
      --check                print nothing but diagnostics, all of them; implies --strict
      --json                 with --check, print them as JSON on standard output
  -h, --help                 print this text
  -v, --version              print the version

Syntax
      --strict               also reject what a browser rejects
      --no-strict            with --check, check the syntax only
      --relative             let a rule begin with a combinator
      --forgiving            ignore a bad rule of a list, as :is() does; --check warns of it
      --auto-close           let the end of a selector close what is open
      --allow-vendor         under --strict, let :-moz-x and its kind pass
      --level <1-4>          under --strict, reject what is newer
      --namespace <p>=<uri>  declare a prefix; may be repeated
      --pseudo <name>=<kind> declare a pseudo, as in :global=selector-list; may be repeated
      --max-length <n>       the longest selector (1048576)
      --max-depth <n>        the deepest nesting (256)

Exit status: 0 for success, 1 for a bad selector, 2 for bad usage or an unreadable file.
`;

/** Bad usage or an unreadable file. */
export class UsageError extends Error {}

export interface File {
  /** `-` is standard input. */
  readonly path: string;
  /** `either` is a .css file, which is read by line if it has no block. */
  readonly kind: 'lines' | 'stylesheet' | 'either';
}

export interface Request {
  readonly action: 'help' | 'version' | 'json' | 'tree' | 'check' | 'check-json';
  readonly selectors: readonly string[];
  readonly files: readonly File[];
  /** The selectors to check that look like stylesheets' names. */
  readonly missing: readonly string[];
  readonly options: Options;
}

const FLAG = { type: 'boolean' } as const;
const VALUE = { type: 'string' } as const;
const VALUES = { type: 'string', multiple: true } as const;

function pairs(flag: string, texts: string[] = []): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const equals = text.indexOf('=');
      if (equals < 1) throw new TypeError(`--${flag} takes name=value, not "${text}"`);
      return [text.slice(0, equals), text.slice(equals + 1)];
    }),
  );
}

function count(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text)) throw new TypeError(`--${flag} takes a whole number, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}

const isCssName = (name: string): boolean => /\.css$/i.test(name);

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function read(args: string[]): Request {
  const { values, tokens } = parseArgs({
    args,
    tokens: true,
    allowPositionals: true,
    options: {
      file: { ...VALUES, short: 'f' },
      css: FLAG,
      tree: FLAG,
      check: FLAG,
      json: FLAG,
      help: { ...FLAG, short: 'h' },
      version: { ...FLAG, short: 'v' },
      strict: FLAG,
      'no-strict': FLAG,
      relative: FLAG,
      forgiving: FLAG,
      'auto-close': FLAG,
      'allow-vendor': FLAG,
      level: VALUE,
      namespace: VALUES,
      pseudo: VALUES,
      'max-length': VALUE,
      'max-depth': VALUE,
    },
  });
  for (const [one, other] of [
    ['tree', 'check'],
    ['tree', 'json'],
    ['strict', 'no-strict'],
  ] as const) {
    if (values[one] && values[other]) throw new TypeError(`--${one} and --${other} do not go together`);
  }
  const options = {
    strict: values.strict ?? (values.check === true && !values['no-strict']),
    relative: values.relative,
    forgiving: values.forgiving,
    autoClose: values['auto-close'],
    allowVendor: values['allow-vendor'],
    level: count('level', values.level),
    namespaces: pairs('namespace', values.namespace),
    pseudos: pairs('pseudo', values.pseudo),
    maxLength: count('max-length', values['max-length']),
    maxDepth: count('max-depth', values['max-depth']),
  } as Options;
  settingsOf(options);
  if (options.level && !options.strict) throw new TypeError('--level needs --strict');

  const output = values.check ? (values.json ? 'check-json' : 'check') : values.tree ? 'tree' : 'json';
  const action = values.help ? 'help' : values.version ? 'version' : output;

  const [selectors, missing, paths]: string[][] = [[], [], []];
  let isPastDashes = false;
  for (const token of tokens) {
    if (token.kind === 'option-terminator') isPastDashes = true;
    else if (token.kind === 'option') {
      if (token.name === 'file') paths.push(token.value);
    } else if (!isPastDashes && (values.css || (isCssName(token.value) && isFile(token.value))))
      paths.push(token.value);
    else {
      selectors.push(token.value);
      if (values.check && !isPastDashes && isCssName(token.value)) missing.push(token.value);
    }
  }
  if (selectors.length + paths.length === 0 && action === output) {
    if (process.stdin.isTTY) throw new TypeError('give a stylesheet, a selector or --file');
    paths.push('-');
  }
  const files = paths.map((path): File => ({
    path,
    kind: values.css ? 'stylesheet' : isCssName(path) ? 'either' : 'lines',
  }));
  return { action, selectors, files, missing, options };
}

export function readRequest(args: string[]): Request {
  try {
    return read(args);
  } catch (error) {
    throw error instanceof TypeError
      ? new UsageError(`${error.message.replaceAll('\n', ' ')} (see talius --help)`)
      : error;
  }
}
