// What a thread does with each file. The command has it print the findings, and the Validator has it hand them back.
import { codeOf, messageOf } from '../base/errors';
import type { Finding } from '../report/finding';
import type { Task } from '../run/pool/pool';
import type { Outcome, Skipped } from '../run/process-file';
import { processPath } from '../run/process-path';
import type { ArgumentLayer } from '../settings/arguments';
import { SettingsResolver } from '../settings/resolver';
import type { Item } from './items';
import { KEPT_BYTES, type Look } from './report';
import { failedResult, skippedResult, toResult, type Result, type Style } from './result';
import { lookAt } from './validate';

interface Setup {
  argumentLayer: ArgumentLayer;
  fix: 'write' | 'preview' | undefined;
}

export interface PrintSetup extends Setup {
  style: Style;
}

/** An entry of the report, as it crosses threads. */
export interface Collected {
  path: string;
  findings?: Finding[];
  look?: Look;
  skipped?: string;
  error?: { message: string; code: string | undefined };
}

function processItem(resolver: SettingsResolver, { fix }: Setup, { path, ...item }: Item): Outcome | Skipped {
  return processPath(resolver, path, { ...item, isScreened: true, fix: item.content ? fix && 'preview' : fix });
}

export function printingTask(setup: PrintSetup, resolver: SettingsResolver): Task<Item, Result> {
  return (item) => {
    try {
      const outcome = processItem(resolver, setup, item);
      if ('skipped' in outcome) return skippedResult(item.path, outcome.skipped);
      const result = toResult(item.path, outcome, setup.style, resolver.project);
      if (item.content) result.fixedContent = outcome.file.decoded?.bytes;
      return result;
    } catch (error) {
      return failedResult(item.path, error);
    }
  };
}

export function collectingTask(setup: Setup, resolver: SettingsResolver): Task<Item, Collected> {
  let room = KEPT_BYTES;
  return (item) => {
    const { path, change } = item;
    try {
      const outcome = processItem(resolver, setup, item);
      if ('skipped' in outcome) return { path, skipped: outcome.skipped };
      const look = lookAt(outcome, setup.fix !== undefined, change?.staged ? Infinity : room);
      room -= look.content?.length ?? 0;
      return { path, findings: outcome.findings, look };
    } catch (error) {
      return { path, error: { message: messageOf(error), code: codeOf(error) } };
    }
  };
}

/** For a worker, which reads the configuration anew. */
export function createTask(setup: Setup | PrintSetup): Task<Item, Result | Collected> {
  const resolver = new SettingsResolver(setup.argumentLayer).freeze();
  return 'style' in setup ? printingTask(setup, resolver) : collectingTask(setup, resolver);
}
