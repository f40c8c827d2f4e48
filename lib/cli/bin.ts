#!/usr/bin/env node
// Compiling the command takes longer than checking a file, so Node is first asked to keep what it compiles.
import nodeModule = require('node:module');
import { EXIT } from './exit';

(nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
const { main } = require('./main') as typeof import('./main');

// Node 20 has no quick optimising compiler, and starts its slow one so early that it can double the CPU time of a run.
// Later versions lack this flag. It comes after the loading, as it makes Node's own compiled modules stale.
if (process.versions.node.startsWith('20.'))
  (require('node:v8') as typeof import('node:v8')).setFlagsFromString('--interrupt-budget=1000000');

// A run that never reaches its end must not look clean.
process.exitCode = EXIT.trouble;
void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
