// What `cargo xtask pack` builds from the Rust, and bundles in under these names.

declare module "binary" {
  const base64: string;
  export default base64;
}

declare module "bindings" {
  export interface Bindings {
    initSync(options: { module: WebAssembly.Module }): unknown;
    analyse(source: unknown, options: unknown): unknown;
    run(source: unknown, options: unknown): unknown;
    check(source: unknown, table: unknown, options: unknown): unknown;
    prove(source: unknown, options: unknown): unknown;
    vet(definition: unknown, options: unknown): unknown;
    exercise(seed: unknown, options: unknown): unknown;
    mark(links: unknown, options: unknown): unknown;
  }

  /** Each call gives bindings that share nothing with any others, and that hold one instance for good. */
  export function newBindings(): Bindings;
}
