// Bundlers replace this expression. The rest of Node's types must not leak into browser code.
declare const process: { env: { NODE_ENV?: string } };
