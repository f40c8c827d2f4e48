// What coding agents hand to the hook at the end of a turn, and what they take from it.

export interface Turn {
  /** Where the agent works. None if the input does not say. */
  folders: string[];
  isCursor: boolean;
  /** Whether the agent may be made to go on. `undefined` if the input does not say whether a hook has done that already. */
  mayAsk: boolean | undefined;
  session: string;
}

function parse(input: Buffer): Record<string, unknown> {
  // Windows PowerShell pipes UTF-16, and Cursor there puts one or two BOMs in front.
  const text = input.toString(input[0] === 0xff && input[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF+/, '');
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return {};
  }
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

/** Takes any bytes. */
export function readTurn(input: Buffer): Turn {
  const fields = parse(input);
  const { cwd, workspace_roots: roots, loop_count: loops, stop_hook_active: isActive, status } = fields;
  const isCursor = Array.isArray(roots) || typeof loops === 'number';
  // Cursor spells `C:\a` as `/C:/a`.
  const folders = (Array.isArray(roots) ? roots : []).filter(isText).map((root) => root.replace(/^\/(?=[a-z]:)/i, ''));
  const wasStopped = isCursor && (status === 'aborted' || status === 'error');
  const isSaid = typeof isActive === 'boolean' || typeof loops === 'number';
  return {
    folders: folders.length === 0 && isText(cwd) ? [cwd] : folders,
    isCursor,
    mayAsk: wasStopped || isActive === true || Number(loops) > 0 ? false : isSaid || undefined,
    session: [fields.session_id, fields.sessionId, fields.conversation_id].find(isText) ?? '',
  };
}

/** What makes the agent go on with a report. Codex refuses any other key. */
export function askToGoOn({ isCursor }: Turn, report: string): string {
  return `${JSON.stringify(isCursor ? { followup_message: report } : { decision: 'block', reason: report })}\n`;
}
