#!/usr/bin/env node
// Starts the command from V8's compiled form of it, which the build saves. Compiling takes longer than checking a file.
// Under another version of Node, V8 refuses the saved form and compiles as usual.
import fs from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

const filename = path.join(__dirname, 'main.js');
const cache = path.join(__dirname, 'main.cache');
const source = `(function (require, __dirname) {${fs.readFileSync(filename, 'latin1')}\n})`;
const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;

/** The build saves it after a run, so that it holds the functions that a run calls. */
export const script = new Script(source, { filename, cachedData });
(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
