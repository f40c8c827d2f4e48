import { findStatementStarts } from '../../lib/indentation/python';
import { Lines } from '../../lib/text/lines';

test.each([
  ['a(b,\nc)\nd', '101'],
  ['a = "(" # [\nb', '11'],
  ['a = \\\nb\nc # \\\nd', '1011'],
  ['"""a\n\'\'\' "" (\n\\""" """\nb', '1001'],
  ['a = "b\\\r\n("\r\nc = ""\r\nd', '1011'],
  ["it's\na", '11'],
])('in %j, statements start on the lines %s', (text, starts) => {
  expect(findStatementStarts(new Lines(text)).subarray(1).join('')).toBe(starts);
});
