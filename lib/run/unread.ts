// The results of the files that the listing left out. Yet an image in `vendor` is no text that went unchecked.
import fs = require('node:fs');
import { extensionOf, oneOf } from '../base/words';
import { detectCharset } from '../charset/detect';
import { BINARY, COUNTED_SKIPS, isCountedSkip } from '../origin/reasons';
import type { Selection } from '../select/selection';
import { typeByName } from '../syntax/identify';
import { failedResult, skippedResult, type FileResult } from './result';

const FIRST_BYTES = 1024;
/** The reasons that a folder or a wide pattern gives to files of any kind. */
const ANY_KIND: string[] = [
  COUNTED_SKIPS.vendored,
  COUNTED_SKIPS.testInput,
  COUNTED_SKIPS.generated,
  COUNTED_SKIPS.toolKept,
  COUNTED_SKIPS.checker,
];
/** The commonest, which spares most of the reads. */
const isBinaryExtension = oneOf(
  'png jpg jpeg gif webp ico bmp woff woff2 ttf otf eot pdf zip gz xz jar class dll exe so dylib wasm mp3 mp4 ogg wav',
);

function startOf(file: string): Buffer {
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
  try {
    const bytes = Buffer.allocUnsafe(FIRST_BYTES);
    return bytes.subarray(0, fs.readSync(descriptor, bytes));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Takes a file that was skipped for this reason. It is read only if its name does not tell. */
export function isBinaryAnyway(file: string, reason: string): boolean {
  if (!ANY_KIND.includes(reason)) return false;
  if (isBinaryExtension(extensionOf(file))) return true;
  try {
    const start = typeByName(file) ? undefined : startOf(file);
    return start !== undefined && start.includes(0) && !detectCharset(start);
  } catch {
    return false;
  }
}

/** `tellsBinary` is for a summary, and looks at the first bytes of a file whose name does not tell. */
export function resultsOfUnread({ skipped, errors }: Selection, tellsBinary: boolean): FileResult[] {
  const counted = [...skipped].filter(([, reason]) => isCountedSkip(reason));
  return [
    ...counted.map(([path, reason]) =>
      skippedResult(path, tellsBinary && isBinaryAnyway(path, reason) ? BINARY : reason, true),
    ),
    ...errors.map((error) => failedResult(error.path, error, true)),
  ];
}
