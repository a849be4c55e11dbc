import path from 'node:path';
import peggy, { type Location } from 'peggy';
import ts from 'typescript';
import { BuildError, GRAMMAR_FILE, frame } from './compile.js';
import { relativeTo, type Files } from './files.js';
import { typeActions } from './type-actions.js';

const ACTIONS_FILE = 'generated/actions.ts';

/** Helpers in the grammar's own blocks are plain JavaScript, so their parameters have no types. */
const IMPLICIT_ANY = [7005, 7006, 7019, 7031, 7034];

function locate(source: string, offset: number): Location {
  const lines = source.slice(0, offset).split('\n');
  return { offset, line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/**
 * Type-checks the source together with the grammar's actions and files that are not on disk yet, and returns the
 * package's declaration files.
 */
export function checkTypes(root: string, source: string, generated: Files): Files {
  const actions = typeActions(peggy.parser.parse(source, { grammarSource: GRAMMAR_FILE, reservedWords: [] }));
  const overlay: Files = { ...generated, [ACTIONS_FILE]: actions.text };
  const relative = relativeTo(root);

  const config = ts.parseJsonConfigFileContent(
    ts.readConfigFile(path.join(root, 'tsconfig.json'), (file) => ts.sys.readFile(file)).config,
    ts.sys,
    root,
  );
  const options = {
    ...config.options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: root,
    outDir: path.join(root, 'dist/types'),
  };
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.readFile = (file) => overlay[relative(file)] ?? ts.sys.readFile(file);
  host.fileExists = (file) => relative(file) in overlay || ts.sys.fileExists(file);
  host.directoryExists = (folder) => relative(folder) === 'generated' || ts.sys.directoryExists(folder);
  const program = ts.createProgram([...config.fileNames, path.join(root, ACTIONS_FILE)], options, host);

  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => relative(fileName).startsWith('src/') || relative(fileName) === ACTIONS_FILE);
  const messages = ours
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .flatMap((found) => {
      if (relative(found.file?.fileName ?? root) !== ACTIONS_FILE) return ts.formatDiagnostic(found, host).trimEnd();
      if (IMPLICIT_ANY.includes(found.code)) return [];
      const start = actions.toGrammar(found.start ?? 0);
      const location = {
        source: GRAMMAR_FILE,
        start: locate(source, start),
        end: locate(source, start + (found.length ?? 0)),
      };
      return frame(source, 'error', ts.flattenDiagnosticMessageText(found.messageText, '\n'), location);
    });
  if (messages.length > 0) throw new BuildError(messages.join('\n\n'));

  const declarations: Files = {};
  for (const file of program.getSourceFiles()) {
    if (!/^(src\/(?!cli)|generated\/vocabulary)/.test(relative(file.fileName))) continue;
    program.emit(file, (name, text) => (declarations[relative(name)] = text));
  }
  return declarations;
}
