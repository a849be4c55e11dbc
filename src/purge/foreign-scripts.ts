/** The address in `<script src="https://…">`, without its query. The scheme may be left out. */
const SCRIPT_TAG = /<script\b[^<>]*?\ssrc\s*=\s*["']?((?:https?:)?\/\/[^\s"'<>?#]+)/gi;

const MOST_NAMED = 10;

/** Collects the scripts that pages load from other hosts. The classes that such a script adds are unknown. */
export class ForeignScripts {
  private readonly seen = new Set<string>();
  private unreported: string[] = [];

  scan(text: string): void {
    for (const [, address] of text.matchAll(SCRIPT_TAG)) {
      if (this.seen.has(address)) continue;
      // A part of a string keeps the whole string in memory, and a copy does not.
      const copy = structuredClone(address);
      this.seen.add(copy);
      this.unreported.push(copy);
    }
  }

  /** Returns a warning about the scripts that no earlier warning has covered, if there are any. */
  takeWarning(): string | undefined {
    const addresses = this.unreported;
    this.unreported = [];
    if (addresses.length === 0) return undefined;
    const more = addresses.length > MOST_NAMED ? ` and ${addresses.length - MOST_NAMED} more` : '';
    return (
      `the pages load scripts from other hosts: ${addresses.slice(0, MOST_NAMED).join(', ')}${more}. ` +
      'The classes that these add are unknown, so put a copy of each in `content`, or their classes in `safelist`'
    );
  }
}
