// Decides whether a build can be skipped. It compares contents, since a checkout or a copy changes the times of files.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** Holds the fingerprints of the last build's inputs and outputs. */
const STAMP_FILE = '.build-stamp';

const INPUTS = ['selector.pegjs', 'src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
const OUTPUTS = ['generated', 'dist'];

interface Fingerprint {
  /** A hash of the names and contents of the files. */
  readonly contents: string;
  /** When each file and folder was last changed. An edit that is undone restores the contents, but not the times. */
  readonly times: string;
}

/** The fingerprint of some files, and of everything in some folders. */
function fingerprintOf(root: string, names: readonly string[]): Fingerprint {
  const hash = createHash('sha256');
  const times: bigint[] = [];
  const add = (name: string): void => {
    const file = path.join(root, name);
    const stats = fs.statSync(file, { throwIfNoEntry: false, bigint: true });
    if (!stats) return;
    times.push(stats.ctimeNs);
    if (stats.isDirectory()) for (const entry of fs.readdirSync(file).sort()) add(`${name}/${entry}`);
    else hash.update(`${name} ${stats.size} ${stats.mode}\n`).update(fs.readFileSync(file));
  };
  names.forEach(add);
  return { contents: hash.digest('hex'), times: times.join() };
}

/**
 * The fingerprint of everything that a build reads. An installed tool counts by its manifest, which has its version.
 */
export function inputsOf(root: string): Fingerprint {
  const manifest = fs.readFileSync(path.join(root, 'package.json'), 'utf8');
  const { devDependencies } = JSON.parse(manifest) as { devDependencies: Record<string, string> };
  const tools = Object.keys(devDependencies).map((name) => `node_modules/${name}/package.json`);
  return fingerprintOf(root, [...INPUTS, ...tools]);
}

const stampOf = (root: string, inputs: Fingerprint): string =>
  `${inputs.contents} ${fingerprintOf(root, OUTPUTS).contents}\n`;

/** Whether the outputs are, byte for byte, those that the last build made of these inputs. */
export function isUpToDate(root: string, inputs: Fingerprint): boolean {
  const file = path.join(root, STAMP_FILE);
  return fs.existsSync(file) && fs.readFileSync(file, 'utf8') === stampOf(root, inputs);
}

/**
 * Records a build. If an input was saved during the build, the build may have read other text, so nothing is recorded.
 */
export function recordBuild(root: string, inputs: Fingerprint): void {
  const { contents, times } = inputsOf(root);
  const file = path.join(root, STAMP_FILE);
  if (contents === inputs.contents && times === inputs.times) fs.writeFileSync(file, stampOf(root, inputs));
  else fs.rmSync(file, { force: true });
}
