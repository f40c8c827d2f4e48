// Each reader gives what it takes a file for, without comments and places. It throws where it refuses the file.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { TextDecoder } = require('node:util');

const OPTIONS = { stdio: ['ignore', 'pipe', 'ignore'], encoding: 'latin1', timeout: 20_000, maxBuffer: 2 ** 28 };
const tool = (program, ...args) => ({
  program,
  read: (file) =>
    execFileSync(
      program,
      args.map((arg) => arg.replace('{}', file)),
      { ...OPTIONS, cwd: path.dirname(file) },
    ),
});
const shell = (program, line) => ({ ...tool('bash', '-o', 'pipefail', '-c', line), program });
const library = (read) => ({ read: (file) => JSON.stringify(read(fs.readFileSync(file, 'utf8'))) });

const minified = (loader) => ({
  extension: `.${loader}`,
  read(file) {
    // Strictly, and for CSS by its label, as a browser does.
    const bytes = fs.readFileSync(file);
    const label = /^@charset "(?!utf-8)([\w-]+)"/i.exec(bytes.toString('latin1', 0, 99))?.[1];
    const whole = label
      ? require('iconv-lite').decode(bytes, label)
      : new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    const text = whole.replace(/^@charset .*?;/, '');
    return require('esbuild').transformSync(text, { loader, minifyWhitespace: true, legalComments: 'none' }).code;
  },
});

/** Docstrings count as comments. */
const PYTHON_TREE = `import ast, sys
tree = ast.parse(open(sys.argv[1], "rb").read())
for node in ast.walk(tree):
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant): node.value.value = 0
print(ascii(ast.dump(tree)))`;
const RUBY_TREE = 'puts RubyVM::InstructionSequence.compile_file(ARGV[0]).disasm.gsub(/\\(\\d+,-?\\d+\\)/, "")';
const PHP_TOKENS =
  'foreach (token_get_all(file_get_contents($argv[1]), TOKEN_PARSE) as $t) if (!is_array($t)) echo $t; ' +
  'elseif ($t[0] == T_INLINE_HTML) echo str_replace("\\r", "", $t[1]); elseif (in_array($t[0], [T_OPEN_TAG, T_CLOSE_TAG, T_START_HEREDOC])) echo trim($t[1]); ' +
  'elseif (!in_array($t[0], [T_WHITESPACE, T_COMMENT, T_DOC_COMMENT]) && trim($t[1]) != "") echo $t[1];';
const ERLANG_TOKENS =
  '{ok, B} = file:read_file("{}"), {ok, T, _} = erl_scan:string(unicode:characters_to_list(B)), io:format("~w", [[setelement(2, X, 0) || X <- T]]), halt().';
const VIM_STATE = "call writefile([string(map(maplist(), '[v:val.lhs, v:val.rhs]')), string(g:a)], '/dev/stdout', 'S')";

/** These only parse, so they may be given any file. */
const PARSERS = {
  JavaScript: minified('js'),
  TypeScript: minified('ts'),
  CSS: minified('css'),
  JSON: { extension: '.json', ...library(JSON.parse) },
  YAML: { extension: '.yml', ...library((text) => require('yaml').parse(text, { logLevel: 'error' })) },
  Python: { extension: '.py', ...tool('python3', '-S', '-c', PYTHON_TREE, '{}') },
  C: {
    extension: '.c',
    ...shell('gcc', `sed '/^[^/*"]*# *\\(include\\|error\\)/s/.*//' {} | gcc -w -E -P -x c - | tr -s ' \\n' ' '`),
  },
  Shell: { extension: '.sh', ...tool('bash', '--pretty-print', '{}') },
  XML: {
    extension: '.xml',
    ...shell('xmllint', `xmllint --nonet --c14n {} | perl -0pe 's/<!--.*?-->//gs; s/[ \\t\\n]+/ /g'`),
  },
  CoffeeScript: {
    extension: '.coffee',
    ...library((text) =>
      require('coffeescript')
        .tokens(text)
        .map(([tag, value]) => [tag, /DENT|TERMINATOR|JS/.test(tag) ? '' : String(value)]),
    ),
  },
  Pug: {
    extension: '.pug',
    ...library((text) =>
      require('pug-lexer')(text)
        .filter(({ type }) => type !== 'comment')
        .map(({ type, val, name }) => [
          type,
          name,
          /text/.test(type) && type !== 'start-pipeless-text'
            ? val
            : /dent/.test(type)
              ? ''
              : String(val).replace(/\s+/g, ''),
        ]),
    ),
  },
  Erlang: { extension: '.erl', ...tool('erl', '-noshell', '-eval', ERLANG_TOKENS) },
  OCaml: {
    extension: '.ml',
    ...shell(
      'ocamlc',
      `ocamlc -w -a -stop-after parsing -dparsetree {} 2>&1 | sed -E '/"ocaml\\.(doc|text)"/,+7d; s/\\([^ ()]+\\[[0-9]+,[0-9+-]+\\]\\.\\.[^ ()]*\\[[0-9]+,[0-9+-]+\\]\\)//g'`,
    ),
  },
  Fortran: { extension: '.f90', ...tool('gfortran', '-fsyntax-only', '-fdump-fortran-original', '{}') },
  'Fixed-form Fortran': { extension: '.f', ...tool('gfortran', '-fsyntax-only', '-fdump-fortran-original', '{}') },
  Awk: { extension: '.awk', ...shell('gawk', `gawk -o- -f {} | sed -E 's/[ \\t]*#[^"]*$//; /^[ \\t]*$/d'`) },
  Puppet: {
    extension: '.pp',
    ...tool(
      'ruby',
      '-rpuppet',
      '-e',
      'puts Puppet::Pops::Model::ModelTreeDumper.new.dump(Puppet::Pops::Parser::EvaluatingParser.new.parse_file(ARGV[0]))',
      '{}',
    ),
    program: 'puppet',
  },
  gettext: { extension: '.po', ...tool('msgfmt', '-o', '-', '{}') },
  TOML: {
    extension: '.toml',
    ...tool('python3', '-c', 'import sys, tomllib; print(ascii(tomllib.load(open(sys.argv[1], "rb"))))', '{}'),
  },
  Ruby: { extension: '.rb', ...tool('ruby', '-e', RUBY_TREE, '{}') },
  PHP: { extension: '.php', ...tool('php', '-r', PHP_TOKENS, '{}') },
};

/** These run the file, so they get only our own samples. */
const RUNNERS = {
  Tcl: {
    extension: '.tcl',
    ...tool('tclsh', '{}'),
    sample:
      'proc a {b} {\n    if {$b} {\n        puts "c\n    d"\n    }\n    set e {f\n        g}\n    puts $e\n}\na 1\nputs {é\n    h}\n',
  },
  Vim: {
    extension: '.vim',
    // Vim can open its output by name only if that is a pipe.
    ...shell('vim', `vim -Nes --cmd 'set encoding=utf-8' -u NONE -i NONE -S {} -c "${VIM_STATE}" -c 'qa!' | cat`),
    sample:
      'silent! imap ,r return\nif 1\n    ino ,a é\n    if 1 | nn ,b :e\n    endif\nendif\nnnoremap ,c\n    \\ d\nlet a =<< END\n    b\nEND\n',
  },
  cram: {
    extension: '.t',
    ...shell('cram3', 'cram3 -q {} >/dev/null'),
    sample: 'Prints:\n\n  $ printf "a \\n\\n\\té\\n"\n  a \n  \n  \té\n',
  },
  sed: { extension: '.sed', ...shell('sed', 'echo a | sed -f {}'), sample: '# é\n1i b\n1a\\\n    c\ns/a/d/\n' },
  Java: {
    extension: '.java',
    ...tool('java', '-Dfile.encoding=UTF-8', '{}'),
    sample:
      'class A {\n    public static void main(String[] b) {\n        System.out.print("""\n            é\n                c\n            """);\n    }\n}\n',
  },
  SQLite: {
    extension: '.sql',
    ...shell('sqlite3', 'sqlite3 -bail < {}'),
    sample: "-- it's\nselect\n    hex('é\n    a\\'),\n    hex('b\n');\n",
  },
  RPM: {
    extension: '.spec',
    ...shell('rpmspec', `rpmspec -P {} | sed -n '/<<E/,/^E/{/<<E/!p}'`),
    sample:
      "Name: a\nVersion: 1\nRelease: 1\nSummary: é\nLicense: MIT\n%description\nIt's a.\n%install\ncat > b <<E\n    c\nd\nE\n",
  },
  ERB: {
    extension: '.yml.erb',
    ...shell('erb', `erb -T - {} | ruby -ryaml -e 'p YAML.load(STDIN.read)'`),
    sample: 'a:\n    b: |\n        é\n<% if true -%>\n        <%= 1 %>\n<% end -%>\n    c: <%= "d\ne".inspect %>\n',
  },
  dotenv: { extension: '.env', ...shell('bash', '. {} && printf "%s|" "$A" "$B"'), sample: 'A=é\nB="c\n    d"\n' },
  Makefile: {
    extension: '.mk',
    ...tool('make', '-sf', '{}'),
    sample: 'a = é\nifdef a\n    b = c\nendif\nd:\n\techo "$(a)|$(b)|"\n',
  },
};

module.exports = { PARSERS, RUNNERS };
