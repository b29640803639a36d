// What `cargo xtask pack` builds from the Rust, and bundles in under these names.

declare module "binary" {
  const base64: string;
  export default base64;
}

declare module "bindings" {
  export function initSync(options: { module: BufferSource }): unknown;
  export function analyse(source: unknown, options: unknown): unknown;
  export function run(source: unknown, options: unknown): unknown;
  export function check(source: unknown, table: unknown, options: unknown): unknown;
}
