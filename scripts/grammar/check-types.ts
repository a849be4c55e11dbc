import path from 'node:path';
import { createFileSystemLayer } from 'typescript/fs';
import { API, flattenDiagnosticMessage, formatDiagnostics, type Diagnostic, type Program } from 'typescript/sync';
import { relativeTo, type Files } from './files.js';
import { joinGrammars } from './join.js';
import { findPlainNodes } from './plain-nodes.js';
import { BuildError, frame, placeIn } from './sources.js';
import { typeActions, type TypedActions } from './type-actions.js';

const ACTIONS_FILE = 'generated/actions.ts';
const CONFIG_FILE = 'tsconfig.build.json';

const CONFIG = {
  extends: './tsconfig.json',
  compilerOptions: {
    noEmit: false,
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
    rootDir: '.',
    outDir: 'dist/types',
  },
};

/** Helpers in the grammar's own blocks may leave out the types of their parameters. */
const IMPLICIT_ANY = [7005, 7006, 7019, 7031, 7034];

/** The files that the types of the entry points may refer to. */
const PUBLISHED = /^(src\/(?!cli|commonjs|stylesheet|project|(stylelint|purge)\/(?!index))|generated\/vocabulary)/;

/**
 * Advice for an action that returns a value missing from one of the model's unions. Each pattern matches the compiler's
 * message about one union.
 */
const ADVICE: [union: RegExp, advice: string][] = [
  [/property 'modifier'/, 'Add a new flag to `Modifier` in src/model/qualified.ts.'],
  [/type '.*"wildcard"/, 'Add a new kind of value to `Value` in src/model/value.ts.'],
  [/type '.*"an\+b"/, 'Add a new kind of argument to `KINDS` in src/language/kinds.ts.'],
  [/not assignable to type 'Part'/, 'Add a new class of part to `Part` in src/model/nodes.ts.'],
  [
    /& ArgumentNode/,
    'Let a new class of argument extend `ArgumentNode`, and add it to `Argument` in src/model/nodes.ts.',
  ],
];

function messageOf(found: Diagnostic): string {
  const message = flattenDiagnosticMessage(found, '\n');
  const [, advice] = ADVICE.find(([union]) => union.test(message)) ?? [];
  // The last line of the compiler's chain of causes names the new type.
  return advice ? `${message.split('\n').at(-1)?.trim()}\n${advice}` : message;
}

/** An error in the grammar's code, with its place in the grammar. */
function inGrammar(found: Diagnostic, actions: TypedActions, sources: Files): string[] {
  // A clash with one of ts-pegjs's names is reported at both declarations, and only one of them is in the grammar.
  if (IMPLICIT_ANY.includes(found.code) || found.pos < actions.start) return [];
  const [file, start] = actions.toGrammar(found.pos);
  const [, end] = actions.toGrammar(found.end);
  return [frame(sources, 'error', messageOf(found), placeIn(sources, file, start, end))];
}

/** Adjusts a source map for being moved into a subfolder. */
function oneFolderDown(text: string): string {
  const map = JSON.parse(text) as { sources: string[] };
  return JSON.stringify({ ...map, sources: map.sources.map((source) => '../' + source) });
}

function declarationsOf(program: Program, root: string): Files {
  const relative = relativeTo(root);
  const published = program.getSourceFileNames().filter((file) => PUBLISHED.test(relative(file)));
  const declarations: Files = {};
  for (const [file, { text }] of program.getDeclarationEmit(published).outputFiles) {
    declarations[relative(file)] = text;
    // In the folder of the CommonJS build, TypeScript reads the same declarations as CommonJS.
    declarations[relative(file).replace('dist/', 'dist/cjs/')] = file.endsWith('.map') ? oneFolderDown(text) : text;
  }
  return declarations;
}

/**
 * Type-checks the source, the grammar's actions and the generated files that are not on disk yet. Returns the package's
 * declaration files.
 */
export function checkTypes(root: string, sources: Files, generated: Files): Files {
  const actions = typeActions(joinGrammars(sources));
  const overlay: Files = { ...generated, [ACTIONS_FILE]: actions.text, [CONFIG_FILE]: JSON.stringify(CONFIG) };
  const relative = relativeTo(root);

  const compiler = new API({ cwd: root });
  try {
    const fileSystem = createFileSystemLayer(
      Object.entries(overlay).map(([name, text]) => [path.join(root, name), text]),
    );
    const [project] = compiler
      .createSnapshot({ openProjects: [path.join(root, CONFIG_FILE)], fileSystem })
      .getProjects();
    const { program } = project;
    const isOurs = (file = root): boolean => relative(file).startsWith('src/') || relative(file) === ACTIONS_FILE;

    const messages = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()]
      .filter(({ fileName }) => isOurs(fileName))
      .concat(findPlainNodes(project, program.getSourceFileNames().filter(isOurs)))
      .flatMap((found) =>
        relative(found.fileName ?? root) === ACTIONS_FILE
          ? inGrammar(found, actions, sources)
          : formatDiagnostics([found], program).trimEnd(),
      );
    if (messages.length > 0) throw new BuildError(messages.join('\n\n'));
    return declarationsOf(program, root);
  } finally {
    compiler.close();
  }
}
