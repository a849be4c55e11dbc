// The mistakes that end a parse.
import { at, mistake, type Mistake } from '../errors/mistake.js';
import type { Settings } from './settings.js';

const see = (option: string | undefined): string | undefined => option && 'see ' + option;

export const tooLong = ({ maxLength, nameOf }: Settings): Mistake =>
  mistake('too-long', at(maxLength), `the selector is longer than ${maxLength} characters`, see(nameOf('maxLength')));

export const tooDeep = (depth: number, offset: number, { nameOf }: Settings): Mistake =>
  mistake('too-deep', at(offset), `brackets are nested more than ${depth} deep`, see(nameOf('maxDepth')));

export const tooMany = (count: number, offset: number): Mistake =>
  mistake('too-many', at(offset), `there are more than ${count} problems, and the rest are not reported`);
