// Real parsers, which say where a literal is and where a statement starts.
const path = require('node:path');
const TreeSitter = require('@vscode/tree-sitter-wasm');
const MarkdownIt = require('markdown-it');
const YAML = require('yaml');

const GRAMMARS = path.dirname(require.resolve('@vscode/tree-sitter-wasm'));
const LITERAL =
  /^(string|template_string|template_literal_type|(raw_|interpreted_|verbatim_|expandable_|expandable_here_|verbatim_here_)?string_(literal|characters)|text_block|interpolated_string_expression|encapsed_string|(here|now)doc(_body|_end)?|raw_string|ansi_c_string|regex|subshell_literal|uninterpreted|text|jsx_attribute_string)$/;
const INTERPOLATION = /^(template_substitution|interpolation|command_substitution|sub_expression|expansion)$/;
const BLOCK =
  /^(block|statement_block|statement_list|compound_statement|body_statement|block_body|then|else|class_body|declaration_list|constructor_body|switch_block_statement_group)$/;

function isDocstring(node) {
  const statement = node.parent;
  if (statement?.type !== 'expression_statement' || statement.namedChildCount > 1) return false;
  const body = statement.parent;
  const isBody = body.type === 'module' || /^(function|class)_definition$/.test(body.parent?.type);
  const first = body.namedChildren.find((child) => child.type !== 'comment');
  return isBody && first.id === statement.id && !node.text.includes('>>>');
}

function placeInTree(tree, grammar, offset) {
  let place = 'code';
  for (let node = tree.rootNode.descendantForIndex(offset, offset + 1); node; node = node.parent) {
    // PHP's parser leaves the whitespace around printed text out of that text.
    const isPrinted = node.type === 'text_interpolation';
    if (place === 'code' && INTERPOLATION.test(node.type)) place = 'interpolation';
    if (!isPrinted && (!LITERAL.test(node.type) || !node.isNamed)) continue;
    if (grammar === 'python' && isDocstring(node)) return 'code';
    return place === 'code' ? 'literal' : 'either';
  }
  return 'code';
}

function statementsInTree(tree) {
  const rows = [];
  const visit = (node) => {
    if (LITERAL.test(node.type)) return;
    for (const child of node.namedChildren) {
      const isStatement =
        BLOCK.test(node.type) && !BLOCK.test(child.type) && !/comment|heredoc|string/.test(child.type);
      if (isStatement && !(child.firstChild?.type === 'string')) rows.push(child.startPosition);
      visit(child);
    }
  };
  visit(tree.rootNode);
  return rows;
}

let started;

function treeSitter(grammar) {
  return async () => {
    await (started ??= TreeSitter.Parser.init());
    const parser = new TreeSitter.Parser();
    parser.setLanguage(await TreeSitter.Language.load(path.join(GRAMMARS, `tree-sitter-${grammar}.wasm`)));
    let tree;
    return (text) => {
      tree?.delete();
      tree = parser.parse(text);
      if (tree.rootNode.hasError) return undefined;
      return { placeOf: (offset) => placeInTree(tree, grammar, offset), statements: () => statementsInTree(tree) };
    };
  };
}

function parseYaml(text) {
  const documents = YAML.parseAllDocuments(text);
  if (documents.some(({ errors }) => errors.length > 0)) return undefined;
  const ranges = [];
  for (const document of documents) {
    YAML.visit(document, {
      Scalar(_, { type, range: [start, end] }) {
        if (type.startsWith('QUOTE')) ranges.push([start, end]);
        if (type.startsWith('BLOCK')) ranges.push([text.indexOf('\n', start), end]);
      },
    });
  }
  return { placeOf: (offset) => (ranges.some(([start, end]) => start <= offset && offset < end) ? 'literal' : 'code') };
}

function parseMarkdown(text) {
  const markdown = new MarkdownIt({ html: true });
  const lines = text.split('\n');
  const places = [];
  const starts = [];
  for (const token of markdown.parse(text, {})) {
    const [first, end] = token.map ?? [];
    const set = (from, to, place) => {
      for (let row = from; row < to; row++) places[row] = place;
    };
    if (token.type === 'code_block') set(first, end, 'literal');
    if (token.type === 'fence') set(first + 1, first + token.content.split('\n').length, 'literal');
    if (token.type === 'html_block' && /<(pre|textarea|script|style)/i.test(token.content)) set(first, end, 'either');
    if (token.type === 'list_item_open') starts.push({ row: first, column: lines[first].search(/\S/) });
    if (token.type !== 'inline' || !token.map) continue;
    // A break or a code span shows in the output of the paragraph.
    const parts = token.content.split('\n');
    const rendered = markdown.renderInline(token.content);
    for (let index = 0; index < parts.length - 1; index++) {
      if (!parts[index].endsWith(' ')) continue;
      const without = markdown.renderInline(parts.with(index, parts[index].trimEnd()).join('\n'));
      const breaksAndCode = (html) => String(html.match(/<br>|<code>[^]*?<\/code>/g));
      if (breaksAndCode(without) !== breaksAndCode(rendered)) places[first + index] = 'literal';
    }
  }
  // Front matter is no part of CommonMark.
  const frontMatter = /^(---|\+\+\+) *\n[^]*?\n\1 *\n/.exec(text)?.[0].split('\n').length ?? 0;
  const rowOf = (offset) => text.slice(0, offset).split('\n').length - 1;
  return {
    placeOf: (offset) => (rowOf(offset) < frontMatter ? 'either' : (places[rowOf(offset)] ?? 'code')),
    statements: () => starts,
  };
}

/** `load` resolves to a function that parses a text with LF endings, and gives `undefined` if it is not valid. */
const LANGUAGES = {
  Python: { extension: '.py', load: treeSitter('python') },
  TypeScript: { extension: '.ts', load: treeSitter('typescript') },
  TSX: { extension: '.tsx', load: treeSitter('tsx') },
  JavaScript: { extension: '.js', load: treeSitter('javascript') },
  Go: { extension: '.go', load: treeSitter('go') },
  Rust: { extension: '.rs', load: treeSitter('rust') },
  Ruby: { extension: '.rb', load: treeSitter('ruby') },
  Java: { extension: '.java', load: treeSitter('java') },
  'C#': { extension: '.cs', load: treeSitter('c-sharp') },
  PHP: { extension: '.php', load: treeSitter('php') },
  Bash: { extension: '.sh', load: treeSitter('bash') },
  PowerShell: { extension: '.ps1', load: treeSitter('powershell') },
  YAML: { extension: '.yml', load: async () => parseYaml },
  Markdown: { extension: '.md', load: async () => parseMarkdown },
};

/**
 * Plants spaces at the end of every other line or so, fixes the text, and gives for each the parser's word on where it
 * stood and whether it went. `undefined` where the parser cannot read the text.
 */
function plantAndFix(text, parse, fix, random) {
  const original = parse(text);
  if (!original) return undefined;
  let offset = 0;
  const lines = text.split('\n');
  const spaces = lines.map((line) => {
    offset += line.length + 1;
    // A space would undo a continuation mark, or the line that closes a here-document.
    const closesLiteral = /^\s*(\w+|[^\w\s]+\w*)$/.test(line) && original.placeOf(offset - 2) !== 'code';
    const isFragile = /[\\`]$/.test(line) || closesLiteral || /\s$/.test(line) || offset > text.length;
    return isFragile || random(2) ? '' : ' '.repeat(1 + random(2));
  });
  const planted = lines.map((line, row) => line + spaces[row]);
  const parsed = parse(planted.join('\n'));
  if (!parsed) return undefined;
  const fixed = fix(planted.join('\n')).split('\n');
  offset = 0;
  return planted.flatMap((line, row) => {
    offset += line.length + 1;
    return spaces[row] ? [{ row, place: parsed.placeOf(offset - 2), isRemoved: fixed[row] !== line }] : [];
  });
}

module.exports = { LANGUAGES, plantAndFix };
