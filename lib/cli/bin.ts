#!/usr/bin/env node
// Compiling the command takes longer than checking a file, so Node is first asked to keep what it compiles.
import nodeModule = require('node:module');
import { EXIT } from './exit';

(nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
const { main } = require('./main') as typeof import('./main');

// A run that never reaches its end must not look clean.
process.exitCode = EXIT.trouble;
void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
