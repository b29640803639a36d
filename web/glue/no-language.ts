// Bundled in place of CodeMirror's parser framework, which its commands import but those in `keys.ts` never call.
