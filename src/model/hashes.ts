import type { CompoundJSON, Hash, Hashes, Part } from './nodes.js';
import { PARTS } from './parts.js';
import type { Att, Tag } from './qualified.js';

export const HASHES = ['tags', 'ids', 'classes', 'atts', 'pclasses', 'pelements'] as const;

type Entry = [key: string, value: unknown];

/** Returns a part's entry in its hash. A part without a name is in no hash. */
function entryOf(part: Part): Entry | undefined {
  switch (part.type) {
    case 'tag':
    case 'att':
      return [part.fullName, part];
    case 'pclass':
    case 'pelement':
      return [part.name, part.text];
    case 'placeholder':
      return undefined;
    default:
      return 'name' in part ? [part.name, true] : undefined;
  }
}

function hashOf<Value>(parts: readonly Part[], type: Part['type']): Hash<Value> {
  const hash = Object.create(null) as Record<string, Value>;
  for (let index = 0; index < parts.length; index++) {
    if (parts[index].type !== type) continue;
    const entry = entryOf(parts[index]) as Entry;
    hash[entry[0]] = entry[1] as Value;
  }
  return hash;
}

/** The hashes that are not empty, as plain data. */
export function partsToJSON(parts: readonly Part[]): CompoundJSON {
  const json: Record<string, Record<string, unknown>> = {};
  for (const part of parts) {
    const { field } = PARTS[part.type];
    const entry = entryOf(part);
    if (entry) {
      const [key, value] = entry;
      const item = 'toJSON' in part ? part.toJSON() : value;
      // A plain assignment to `__proto__` would set the prototype.
      if (key === '__proto__') json[field] = { ...json[field], [key]: item };
      else (json[field] ??= {})[key] = item;
    } else Object.assign(json, { [field]: 'toJSON' in part ? part.toJSON() : true });
  }
  return json;
}

/** The six hashes, as views of the parts that a subclass provides. */
export abstract class Hashed implements Hashes {
  protected abstract get hashed(): readonly Part[];

  get tags(): Hash<Tag> {
    return hashOf(this.hashed, 'tag');
  }

  get ids(): Hash<true> {
    return hashOf(this.hashed, 'id');
  }

  get classes(): Hash<true> {
    return hashOf(this.hashed, 'class');
  }

  get atts(): Hash<Att> {
    return hashOf(this.hashed, 'att');
  }

  get pclasses(): Hash<string | null> {
    return hashOf(this.hashed, 'pclass');
  }

  get pelements(): Hash<string | null> {
    return hashOf(this.hashed, 'pelement');
  }
}
