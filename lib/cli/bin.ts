#!/usr/bin/env node
// Compiling the command takes longer than checking a file, so Node is first asked to keep what it compiles.
import nodeModule = require('node:module');

(nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
require('./main');
