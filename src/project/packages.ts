// Finds out which packages a project depends on.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cachedRead } from './cached-read.js';

const FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

const dependenciesIn = cachedRead((file): ReadonlySet<string> => {
  // `trim` also removes a byte-order mark, which npm accepts.
  const manifest = JSON.parse(readFileSync(file, 'utf8').trim()) as Record<string, object | undefined>;
  return new Set(FIELDS.flatMap((field) => Object.keys(manifest[field] ?? {})));
});

/** The dependencies of each `package.json` above a file. In a monorepo, the root's may have the tools. */
function dependenciesAbove(file: string): ReadonlySet<string>[] {
  const found = [];
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const dependencies = dependenciesIn(join(folder, 'package.json'));
    if (dependencies) found.push(dependencies);
    if (folder === dirname(folder)) return found;
  }
}

/** The packages that a file's project depends on. They are looked up at the first question. */
export class Packages {
  private dependencies: ReadonlySet<string>[] | undefined;

  constructor(private readonly file: string) {}

  has(name: string): boolean {
    this.dependencies ??= dependenciesAbove(this.file);
    return this.dependencies.some((names) => names.has(name));
  }
}
