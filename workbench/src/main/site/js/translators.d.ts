// The types of translators.js, which TeaVM makes from translab.workbench.Translators.

/** Offsets into the source. Both are -1 for something that has no place there. */
export interface Span {
  start: number;
  end: number;
}

export interface Language {
  id: string;
  suffix: string;
  kind: "interpreter" | "compiler" | "optimiser" | "formatter";
  codeTitle: string;
  hasInput: boolean;
  hasTree: boolean;
  hasSymbols: boolean;
}

export interface Token extends Span {
  kind: string;
  line: number;
}

export interface Message extends Span {
  severity: "error" | "warning" | "run-time error";
  line: number;
  text: string;
  asides: string[];
}

export interface TreeNode extends Span {
  label: string;
  parent: number;
  x: number;
  y: number;
  width: number;
}

export interface Tree {
  width: number;
  height: number;
  boxHeight: number;
  nodes: TreeNode[];
}

export interface TableRow extends Span {
  cells: string[];
}

export interface Table {
  headings: string[];
  rows: TableRow[];
}

/** A label, a directive or a comment has address -1. */
export interface CodeLine extends Span {
  address: number;
  label: string;
  text: string;
}

export interface Named {
  name: string;
  value: string;
  changed: boolean;
}

/** A link is the base of another frame, or -1. */
export interface Frame extends Span {
  name: string;
  depth: number;
  line: number;
  base: number;
  staticLink: number;
  dynamicLink: number;
  variables: Named[];
}

export interface Cell extends Named {
  address: string;
  pointers: string[];
  isBase: boolean;
  isFree: boolean;
}

/** The span is that of the next instruction. Memory is counted in words. */
export interface State extends Span {
  pc: number;
  instruction: string;
  explanation: string;
  line: number;
  steps: number;
  halted: boolean;
  fault: Message | null;
  registers: Named[];
  frames: Frame[];
  words: number;
  wordSize: number;
  busiestWord: number;
}

export type Move = "INSTRUCTION" | "LINE" | "OVER" | "OUT" | "CONTINUE";
export type Stop = "ARRIVED" | "BREAKPOINT" | "UNFINISHED" | "HALTED" | "FAULT";

export interface Run {
  clearBreakpoints(): void;
  breakAtLine(line: number): void;
  breakAtAddress(address: number): void;
  isAtBreakpoint(): boolean;
  begin(move: Move): void;
  proceed(budget: number): Stop;
  back(wholeLine: boolean): void;
  steps(): number;
  state(): State;
  cell(word: number): Cell;
  output(): string;
  isOutputCut(): boolean;
}

export interface Analysis {
  tokens(): Token[];
  messages(): Message[];
  isCorrect(): boolean;
  tree(): Tree | null;
  treeSvg(): string;
  symbols(): Table | null;
  code(): CodeLine[];
  explain(address: number): string;
  objectName(): string;
  objectCode(): Int8Array<ArrayBuffer>;
  output(): string;
  start(input: string): Run;
}

export function languages(): Language[];
export function analyse(language: string, name: string, text: string, optimise: boolean): Analysis;
export function decode(bytes: Int8Array): string;
