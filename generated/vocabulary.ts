// Generated from selector.pegjs by `npm run build-grammar`. Do not edit.

export const CombinatorSymbol = [">","+","~","||"] as const;
export type CombinatorSymbol = ">>>" | "/deep/" | ">" | "+" | "~" | "||";

export type Operator = "=" | "~=" | "|=" | "^=" | "$=" | "*=";

export interface Syntax {
  /** Each attribute operator, with the characters that may begin a value that is neither a string nor a name. */
  readonly operators: Partial<Record<Operator, string>>;
  /** The punctuation with which a part may begin. */
  readonly partStarts: string;
}

/** Under no dialect, and under each of their files. */
export const SYNTAX: Record<"" | DialectGrammar, Syntax> = {
  "": {"operators":{"=":"","~=":"","|=":"","^=":"","$=":"","*=":""},"partStarts":"#&*-.:[\\|"},
  "deep-combinators": {"operators":{"=":"","~=":"","|=":"","^=":"","$=":"","*=":""},"partStarts":"#&*-.:[\\|"},
  "jquery": {"operators":{"=":"","~=":"","|=":"","^=":"","$=":"","*=":""},"partStarts":"#&*-.:[\\|"},
  "less": {"operators":{"=":"","~=":"","|=":"","^=":"","$=":"","*=":""},"partStarts":"#&*-.:[\\|"},
  "preprocessors": {"operators":{"=":"","~=":"","|=":"","^=":"","$=":"","*=":""},"partStarts":"#&*-.:[\\|"},
  "sass": {"operators":{"=":"","~=":"","|=":"","^=":"","$=":"","*=":""},"partStarts":"#%&*-.:[\\|"},
};

export const PUNCTUATION: readonly string[] = [" ","!","\"","#","$","%","&","'","(",")","*","+",",","-",".","/",":","=",">","@","[","\\","]","^","{","|","}","~"];

export const NAME_CHARACTERS: string = "\\u0061-\\u007a\\u0041-\\u005a\\u0030-\\u0039\\u005f-\\u005f\\u002d-\\u002d\\u0080-\\ud7ff\\ue000-\\uffff\\ud800-\\udbff\\udc00-\\udfff\\u0000-\\u0000\\ud800-\\udfff";

export type DialectGrammar = "deep-combinators" | "jquery" | "less" | "preprocessors" | "sass";
