#!/usr/bin/env node
// Starts the command from V8's compiled form of it, which the build saves. Compiling takes longer than checking a file.
import fs from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

const filename = path.join(__dirname, 'main.js');
/** V8 accepts the form that another build of Node saved, and then runs it wrongly. So each build has a name of its own. */
const { version, platform, arch, execPath } = process;
const size = fs.statSync(execPath, { throwIfNoEntry: false })?.size;
export const cache = path.join(__dirname, `main-${version}-${platform}-${arch}-${size}.cache`);
const source = `(function (require, __dirname) {${fs.readFileSync(filename, 'latin1')}\n})`;
const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;

/** The build saves it after a run, so that it holds the functions that a run calls. */
export const script = new Script(source, { filename, cachedData });
(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
