#!/usr/bin/env node
import { CommanderError } from 'commander';
import { UserError, messageOf } from '../errors';
import { createResolver, type SettingsResolver } from '../settings/resolver';
import { EXIT } from './exit';
import { parseFlags, type Invocation } from './flags';
import { clearProgress } from './progress';
import { tell } from './output';

type Action = (invocation: Invocation, resolver: SettingsResolver) => Promise<number>;

function actionFor({ printConfig, listFiles, infer }: Invocation): Action {
  if (printConfig !== undefined) return (require('./print-config') as typeof import('./print-config')).printConfig;
  if (listFiles) return (require('./list-files') as typeof import('./list-files')).listFiles;
  if (infer) return (require('./infer') as typeof import('./infer')).infer;
  return (require('./check') as typeof import('./check')).check;
}

async function main(): Promise<number> {
  try {
    const invocation = parseFlags(process.argv.slice(2));
    return await actionFor(invocation)(invocation, createResolver(invocation.options).freeze());
  } catch (error) {
    clearProgress();
    if (error === 'SIGINT' || error === 'SIGTERM') return EXIT[error];
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.trouble;
    // Anything else is a fault of ours, for which the stack is wanted.
    const isExpected = error instanceof UserError || (error instanceof Error && 'syscall' in error);
    if (isExpected) tell(`error: ${messageOf(error)}`);
    else console.error(error);
    return EXIT.trouble;
  }
}

void main().then((code) => (process.exitCode = code));
