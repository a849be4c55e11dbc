// The cost of finding the dialects of a project's files, in whole runs of stylelint.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { race } from './measure.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

const RULES = Array.from({ length: 15 }, (_, index) => `.a${index} > a:hover, .b${index} { color: red; top: 0 }`);
const CSS = [...RULES, '::ng-deep a { top: 0 }'].join('\n');
const CODE = "// A comment\nexport function name(item: Item): string { return item.name ?? 'none'; }\n".repeat(50);

/** An Angular project of 1,000 components, each in a folder of its own. */
function writeProject(folder: string, extension: string): void {
  const config = { plugins: [path.join(root, 'dist/stylelint.js')], rules: { 'talius/valid-selector': true } };
  for (let index = 0; index < 1000; index++) {
    const stem = path.join(folder, `src/app/feature-${index % 30}/card-${index}/card`);
    fs.mkdirSync(path.dirname(stem), { recursive: true });
    fs.writeFileSync(stem + extension, CSS);
    fs.writeFileSync(stem + '.ts', `@Component({ styleUrl: './card${extension}' })\n${CODE}`);
  }
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ dependencies: { '@angular/core': '*' } }));
  fs.writeFileSync(path.join(folder, '.stylelintrc.json'), JSON.stringify(config));
}

/** The worst case, in which every stylesheet's script must be read, against a project whose file names show the dialect. */
export function benchProject(): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'talius-'));
  const checker = (extension: string): (() => unknown) => {
    const cwd = path.join(folder, 'project' + extension);
    writeProject(cwd, extension);
    return () => execFileSync(path.join(root, 'node_modules/.bin/stylelint'), ['src/**/*.css'], { cwd });
  };
  const { byScript, byName } = race({ byScript: checker('.css'), byName: checker('.component.css') }, 11, 1);
  fs.rmSync(folder, { recursive: true });
  console.log(
    `\nReading the scripts of 1,000 stylesheets makes stylelint take ${(byScript / byName).toFixed(2)} times as long`,
  );
}
