import binary from "binary";
import { type Bindings, newBindings } from "bindings";

/** An error or a warning about the input. Code in its text is between backticks. */
export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  /** What to write instead. It may be empty. */
  help: string;
  /** Counted from 1, like the column. Both are 1 for a problem with an option or a table. */
  line: number;
  column: number;
  /** Only when the line and the column are in the `definition`, and not in the source. */
  inDefinition?: true;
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

/** The name of a definition that ships. */
export type ShippedDefinition =
  | "live"
  | "reaching"
  | "available"
  | "very-busy"
  | "constants"
  | "strongly-live"
  | "initialised"
  | "taint"
  | "copies"
  | "signs"
  | "parity"
  | "intervals"
  | "dominators"
  | "exposed-uses"
  | "use-counts";

export interface AnalyseOptions extends CheckOptions {
  /** `"lv"` by default. */
  analysis?: "lv" | "rd" | "ae" | "vb" | "cp" | ShippedDefinition;
  /** The text of an analysis of your own, in place of `analysis`. It has `liveAtEnd` as `Chosen`. */
  definition?: string;
  /** Gives a final label only the variables live at the end. Unsound for a program that ends in a loop. */
  assumeIsolatedExits?: boolean;
}

export interface Row {
  label: string;
  block: string;
  /** Maps, and definitions with `f` clauses, have no `kill` or `gen`. */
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
  /**
   * The run from `start`, and a `second` state that agrees with it after `at` steps, at the entry of the next block or
   * the exit of the last. They are not related after `step` steps from the start. `null` when none was found.
   */
  refutation: { start: State; at: number; side: "entry" | "exit"; second: State; step: number } | null;
  diagnostics: Diagnostic[];
}

export interface ProveOptions extends CheckOptions {
  /** The start state of run 1, as for `run`. */
  state?: RunOptions["state"];
  /** The start state of run 2. Left out or empty, it is that of run 1. */
  second?: RunOptions["state"];
  /** The step that the transition starts from. 0 by default. */
  step?: number;
  /** The least solution by default. */
  table?: Table;
}

export interface ProofLine {
  /** From 1. */
  number: number;
  /** How many cases of the induction lie round its own. */
  depth: number;
  /** For people to read, like `reasons`. The wording may change. */
  text: string;
  reasons: string[];
  /** Whether its reasons support it. */
  justified: boolean;
  /** Whether it is true of this table and these states, with or without a reason. */
  holds: boolean;
}

export interface ProofReport {
  /** From the root of the derivation to its axiom. */
  rules: Rule[];
  /** Whether the runs are at one statement, and agree on the variables live there. */
  related: boolean;
  /** Whether they then take the same step, and are related after it. */
  conclusion: boolean;
  /** The constraints that the step rests on: the entry's, and the exit's on the edge taken. */
  uses: { label: string; side: "entry" | "exit"; holds: boolean }[];
  lines: ProofLine[];
  diagnostics: Diagnostic[];
}

export interface VetOptions {
  /** The source of a program to try first. */
  program?: string;
  /** Another seed tries other programs. 0 by default. */
  seed?: number;
}

/** Two values on which the transfer function of a block breaks a law. They are written like the cells of a `Row`. */
export interface LawWitness {
  block: string;
  first: string[];
  second: string[];
  /** The program that the block is in, its label there, and the chosen variables. */
  source: string;
  label: string;
  chosen: string[];
}

/** A run that contradicts the claim about `fact`, after `step` steps, at the entry or the exit of `label`. */
export interface Unsoundness {
  source: string;
  state: State;
  chosen: string[];
  step: number;
  label: string;
  side: "entry" | "exit";
  /** It is `"⊥"` where the cell says that no run comes there. */
  fact: string;
  /** Only for a claim about two runs: the other's start state for `depends`, or its state at the point for `matters`. */
  second?: State;
}

export interface WrongRule {
  /** The text of the rule, and its line in the definition. */
  rule: string;
  line: number;
  operator: string;
  /** One integer for a negation, and otherwise two. */
  operands: string[];
  /** What they really give: an integer, `"true"` or `"false"`. */
  result: string;
}

/** Each finding is `null` when none was found. The search is bounded, so one may still exist. */
export interface VetReport {
  /** With this finding, `notDistributive` and `unsound` are not searched for. */
  notMonotone: LawWitness | null;
  /** This is no fault. */
  notDistributive: LawWitness | null;
  unsound: Unsoundness | null;
  wrongRules: WrongRule[];
  /** A program on which a line of the definition has an error. */
  failure: { source: string; message: string; line: number } | null;
  /** The programs and runs that the claim was tried on, and the pairs of values that the laws were. */
  tried: { programs: number; runs: number; pairs: number };
  diagnostics: Diagnostic[];
}

export interface ExerciseOptions {
  /** `"loops"` by default. */
  level?: "loops" | "branches" | "straight";
}

export interface Exercise {
  source: string;
  /** The start state. */
  state: State;
}

export interface MarkOptions {
  /** The link that was set. A link to another program, task or analysis then has a `problem`. */
  expect?: string;
}

/** Either `problem` is `null`, or all the other fields are. */
export interface Submission {
  right: number | null;
  total: number | null;
  unsafe: number | null;
  imprecise: number | null;
  /** Mistakes that the student's other answers lead to. They are counted by their kind too. */
  followOn: number | null;
  blank: number | null;
  unreadable: number | null;
  /** The link's seed, if its program is the exercise for that seed. */
  seed: string | null;
  /** Why the link has no marks. */
  problem: string | null;
}

export interface MarkReport {
  /** One for each link, in order. */
  submissions: Submission[];
  diagnostics: Diagnostic[];
}

let compiled: WebAssembly.Module | undefined;
/** The instance that the next call will use. */
let current: Bindings | undefined;

function instantiate(): Bindings {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
  const bindings = newBindings();
  bindings.initSync({ module: compiled });
  return bindings;
}

function refusal(what: string, error: unknown): Refusal {
  let message = `${what}.`;
  try {
    message = `${what}: ${String(error)}`;
  } catch {
    // Anything can be thrown, even a value that has no text.
  }
  return { diagnostics: [{ severity: "error", message, help: "", line: 1, column: 1 }] };
}

function answer<Report>(call: (wasm: Bindings) => unknown): Report | Refusal {
  try {
    current ??= instantiate();
  } catch (error) {
    // There may be no WebAssembly here, or a Content-Security-Policy may forbid it.
    return refusal("WhileLab could not start", error);
  }
  try {
    return call(current) as Report | Refusal;
  } catch (error) {
    // Rust was stopped part of the way through, so its stack and its heap cannot be trusted.
    current = undefined;
    // Apart from a trap, what throws is a getter or a proxy in the input.
    return refusal(error instanceof WebAssembly.RuntimeError ? "WhileLab has failed" : "The input could not be read", error);
  }
}

/** The flow of a program, and the table of one analysis. */
export function analyse(source: string, options?: AnalyseOptions): AnalysisReport | Refusal {
  return answer((wasm) => wasm.analyse(source, options));
}

/** Runs a program until it terminates, gets stuck, repeats a configuration or reaches a limit. */
export function run(source: string, options?: RunOptions): RunReport | Refusal {
  return answer((wasm) => wasm.run(source, options));
}

/** Judges a table of live variables, and searches for runs that refute it if it breaks a constraint. */
export function check(source: string, table: Table, options?: CheckOptions): CheckReport | Refusal {
  return answer((wasm) => wasm.check(source, table, options));
}

/** Unfolds the proof of Theorem 2 on one step of two runs. A step that run 1 does not make is refused. */
export function prove(source: string, options?: ProveOptions): ProofReport | Refusal {
  return answer((wasm) => wasm.prove(source, options));
}

/** Tries to prove the text of a definition wrong. With no finding, that takes a few seconds. */
export function vet(definition: string, options?: VetOptions): VetReport | Refusal {
  return answer((wasm) => wasm.vet(definition, options));
}

/** The exercise that Practise gives for a seed. It is the same in every release. */
export function exercise(seed: number, options?: ExerciseOptions): Exercise | Refusal {
  return answer((wasm) => wasm.exercise(seed, options));
}

/** Marks the answers in each link, as Practise does. A missing or cut link is a `problem` of its own entry. */
export function mark(links: readonly (string | null | undefined)[], options?: MarkOptions): MarkReport | Refusal {
  return answer((wasm) => wasm.mark(links, options));
}
