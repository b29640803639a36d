import binary from "binary";
import * as wasm from "bindings";

/** An error or a warning about the input. Code in its text is between backticks. */
export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  /** What to write instead. It may be empty. */
  help: string;
  /** Counted from 1, like the column. Both are 1 for a problem with an option or a table. */
  line: number;
  column: number;
}

/** The answer to input that could not be read. It holds at least one error, and no other field. */
export interface Refusal {
  diagnostics: Diagnostic[];
}

/** Every variable of the program, with its value in decimal. */
export type State = Record<string, string>;

export interface CheckOptions {
  /** The variables live at the end: `["x", "y"]`, `"x, y"`, or `"*"` for all. None by default. */
  liveAtEnd?: string | readonly string[];
}

export interface AnalyseOptions extends CheckOptions {
  /** `"lv"` by default. */
  analysis?: "lv" | "rd" | "ae" | "vb" | "cp";
  /** Gives a final label only the variables live at the end. Unsound for a program that ends in a loop. */
  assumeIsolatedExits?: boolean;
}

export interface Row {
  label: string;
  block: string;
  /** Constant propagation has no `kill` or `gen`. */
  kill?: string[];
  gen?: string[];
  entry: string[];
  exit: string[];
}

export interface AnalysisReport {
  init: string;
  final: string[];
  flow: [from: string, to: string][];
  rows: Row[];
  diagnostics: Diagnostic[];
}

export interface RunOptions {
  /** `{ x: 4 }` or `"x = 4"`. Any other variable starts at 0. */
  state?: string | Readonly<Record<string, number | bigint | string>>;
  /** Ten million by default. */
  maxSteps?: number;
  /** Lists every step. */
  trace?: boolean;
}

export type Rule = "ass" | "skip" | "seq1" | "seqT" | "ifT" | "ifF" | "whT" | "whF";

export interface TraceEntry {
  /** The label executed. */
  label: string;
  /** From the root of the derivation to its axiom. */
  rules: Rule[];
  /** After the step. */
  state: State;
}

export interface RunReport {
  outcome: "terminated" | "stuck" | "diverges" | "limit";
  steps: number;
  state: State;
  /** Only when the run diverges. */
  cycle?: { start: number; length: number };
  /** Only when it was asked for. */
  trace?: TraceEntry[];
  diagnostics: Diagnostic[];
}

/** The variables claimed to be live, by label. */
export interface Table {
  entry: Readonly<Record<string, readonly string[]>>;
  exit: Readonly<Record<string, readonly string[]>>;
}

export interface CheckReport {
  equations: boolean;
  constraints: boolean;
  least: boolean;
  violations: { label: string; side: "entry" | "exit"; missing: string[] }[];
  /** `null` when none was found. The search is bounded, so one may still exist. */
  counterexample: { first: State; second: State; step: number } | null;
  diagnostics: Diagnostic[];
}

let isLoaded = false;

function answer<Report>(call: () => unknown): Report | Refusal {
  if (!isLoaded) wasm.initSync({ module: Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)) });
  isLoaded = true;
  try {
    return call() as Report | Refusal;
  } catch (error) {
    // A getter or a proxy in the input can throw.
    const cause = error instanceof WebAssembly.RuntimeError ? "WhileLab has failed" : "The input could not be read";
    return { diagnostics: [{ severity: "error", message: `${cause}: ${String(error)}`, help: "", line: 1, column: 1 }] };
  }
}

/** The flow of a program, and the table of one analysis. */
export function analyse(source: string, options?: AnalyseOptions): AnalysisReport | Refusal {
  return answer(() => wasm.analyse(source, options));
}

/** Runs a program until it terminates, gets stuck, repeats a configuration or reaches a limit. */
export function run(source: string, options?: RunOptions): RunReport | Refusal {
  return answer(() => wasm.run(source, options));
}

/** Judges a table of live variables, and searches for a counterexample if it breaks a constraint. */
export function check(source: string, table: Table, options?: CheckOptions): CheckReport | Refusal {
  return answer(() => wasm.check(source, table, options));
}
