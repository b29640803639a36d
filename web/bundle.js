// Bundles and minifies the TypeScript and the style sheets. Trunk runs this before each build.

import { build } from "esbuild";

await build({
  entryPoints: [
    { in: "web/glue/page.ts", out: "page" },
    { in: "web/glue/embed.ts", out: "embed" },
    { in: "web/styles/page.css", out: "page" },
  ],
  outdir: "target/bundle",
  bundle: true,
  minify: true,
  // The oldest browsers that the README names.
  target: ["es2021", "chrome110", "firefox119", "safari16.4"],
  external: ["*.woff2"],
});
