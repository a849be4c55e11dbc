import { parseArgs } from 'node:util';
import { quote } from '../errors/mistake.js';
import { settingsOf } from '../language/options.js';
import { DEFAULTS, type Options, type Settings } from '../language/settings.js';
import type { Console } from './console.js';
import { inputsOf, type Inputs, type Operand } from './files.js';
import { UsageError } from './usage-error.js';

export const HELP = `Usage: talius [options] [<stylesheet.css> | <selector> | -]...
       talius --check [options] [<directory> | <stylesheet.css> | <selector> | -]...

Parses CSS selectors, and prints each rule's text, specificity and hashes as JSON.
In a .css file it finds the selector of every style rule. Standard input (-) holds
one selector per line. After --, every argument is a selector.

Examples
  talius 'nav > a.external'            print a selector as JSON
  talius --check src                   check every .css file under src
  talius --check --dialect vue a.css   let :deep() and its kind pass
  cat a.css | talius --check --css -   check a stylesheet from a pipe

Input and output
  -f, --file <path>          read a file that has one selector per line
      --css                  read standard input, or files of any name, as stylesheets
      --tree                 draw each selector's whole tree instead
      --check                print only errors and warnings; implies --strict
      --json                 with --check, print them as JSON on standard output
  -h, --help                 print this text
  -v, --version              print the version

Syntax
      --strict               also reject what a browser rejects
      --no-strict            with --check, check the syntax only
      --dialect <name>       sass, less, css-modules, vue, angular or jquery; may be repeated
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
For .scss, .less, .vue and .html files, use stylelint with the plugin talius/stylelint.
`;

export interface Request extends Inputs {
  readonly action: 'help' | 'version' | 'json' | 'tree' | 'check' | 'check-json';
  readonly settings: Settings;
}

/** Hints name the flag for an option: `--allow-vendor` for `allowVendor`. */
function flagFor(option: keyof Options, value?: string): string {
  const name = option === 'pseudos' || option === 'namespaces' ? option.slice(0, -1) : option;
  const flag = '--' + name.replace(/[A-Z]/, (capital) => '-' + capital.toLowerCase());
  return quote(option === 'dialect' ? `${flag} ${value}` : flag);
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

function read(args: string[], console: Console): Request {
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
      dialect: VALUES,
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
  const isThorough = values.check === true && !values['no-strict'];
  const options = {
    strict: values.strict ?? isThorough,
    lint: isThorough,
    dialect: values.dialect?.flatMap((names) => names.split(',')),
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
  const settings = settingsOf(options, { ...DEFAULTS, nameOf: flagFor });
  if (options.level && !options.strict) throw new TypeError('--level needs --strict');

  const output = values.check ? (values.json ? 'check-json' : 'check') : values.tree ? 'tree' : 'json';
  const action = values.help ? 'help' : values.version ? 'version' : output;

  const dashes = tokens.find(({ kind }) => kind === 'option-terminator')?.index ?? Infinity;
  const operands = tokens.flatMap((token): Operand[] => {
    if (token.kind === 'positional') return [{ text: token.value, role: token.index > dashes ? 'selector' : 'any' }];
    return token.kind === 'option' && token.name === 'file' ? [{ text: token.value, role: 'file' }] : [];
  });
  if (operands.length === 0 && action === output) {
    if (!console.stdin.isTTY) operands.push({ text: '-', role: 'file' });
    else if (!values.check) throw new TypeError('give a stylesheet, a selector or --file');
  }
  return { action, settings, ...inputsOf(operands, values) };
}

export function readRequest(args: string[], console: Console): Request {
  try {
    return read(args, console);
  } catch (error) {
    throw error instanceof TypeError
      ? new UsageError(`${error.message.replaceAll('\n', ' ')} (see talius --help)`)
      : error;
  }
}
