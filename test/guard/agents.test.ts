import { askToGoOn, readTurn } from '../../lib/guard/agents';
import { BOM, utf16le } from '../support';

const turnOf = (fields) => readTurn(Buffer.from(JSON.stringify(fields)));

test.each([
  ['Claude Code', { cwd: '/p', hook_event_name: 'Stop', stop_hook_active: false }, true],
  ['an agent that a hook has made go on', { cwd: '/p', stop_hook_active: true }, false],
  ['a Copilot CLI that does not say', { cwd: '/p', sessionId: 's', stopReason: 'end_turn' }, undefined],
  ['Cursor', { workspace_roots: ['/p'], loop_count: 0, status: 'completed' }, true],
  ['Cursor after a follow-up', { workspace_roots: ['/p'], loop_count: 1, status: 'completed' }, false],
  ['Cursor, stopped by its user', { workspace_roots: ['/p'], loop_count: 0, status: 'aborted' }, false],
])('reads the turn of %s', (_, fields, mayAsk) => {
  expect(turnOf(fields)).toMatchObject({ folders: ['/p'], mayAsk });
});

test('takes BOMs, UTF-16 and the paths of Cursor on Windows', () => {
  const json = JSON.stringify({ workspace_roots: ['/c:/a', '/d:/b'], loop_count: 0 });
  for (const input of [Buffer.from(BOM + BOM + json), utf16le(BOM + json)])
    expect(readTurn(input)).toMatchObject({ folders: ['c:/a', 'd:/b'], isCursor: true });
});

test.each(['', '{', 'null', '3', '[]', '{"cwd":3,"workspace_roots":"a"}'])(
  'takes %j as input that says nothing',
  (text) => {
    expect(readTurn(Buffer.from(text))).toEqual({ folders: [], isCursor: false, mayAsk: undefined, session: '' });
  },
);

test('answers each agent in its own words', () => {
  expect(JSON.parse(askToGoOn(turnOf({ cwd: '/p' }), 'a'))).toEqual({ decision: 'block', reason: 'a' });
  expect(JSON.parse(askToGoOn(turnOf({ loop_count: 0 }), 'a'))).toEqual({ followup_message: 'a' });
});
