// Shuffles valid statements into files, plants trailing spaces, and prints where a fix and a real parser disagree.
const Validator = require('../..');
const { randomIntegers } = require('../bench/support');
const { LANGUAGES, plantAndFix } = require('../support/oracles');

const FILES = 40;
const SCRIPT = ['a = `b\n${c}\nd`;', 'e = /[`"]/.test(f) / 2;', '/* `\n*/', "g('`', {\n  h: 1,\n});", '// "'];
const STATEMENTS = {
  Python: ['a = """b\nc\n"""', 'def d():\n    """e\n    f"""\n    return \'"""\'', '# """', "g = rb'''h\n\\''''"],
  TypeScript: [...SCRIPT, 'let i = <J>k! / 2;'],
  TSX: [...SCRIPT, 'l = <m n="o">\n  it\'s `\n</m>;'],
  JavaScript: [...SCRIPT, "l = <>\n  ' {`m\nn`}\n</>;"],
  Go: ['var a = `b\nc\\`', "var d = '`'", '/* `\n*/', 'func e() {\n\tf("`")\n}'],
  Rust: ['const A: &str = r#"b"\nc"#;', "fn d<'e>() {\n    f('\"');\n}", '/* /* "\n*/ */', 'const G: &str = "h\ni";'],
  Ruby: ['a(<<~B)\n  c d\n  e f\nB', 'g = %q(h\n(i) j)', 'k = l / 2 # "', "m = n =~ /'/", 'o = "p\nq r"'],
  Java: ['class A {\n  String b = """\n    c d\n    """;\n}', "class E {\n  char f = '\"';\n}", '/* """\n*/'],
  'C#': ['var a = @"b\n""c\\";', 'var d = """\n  e "f"\n  """;', 'var g = \'"\'; // "', 'h($"{i}",\n  j);'],
  PHP: ["$a = 'b\nc\\'';", '$d = <<<E\n  f g\n  h i\n  E;', "// it's", '$j = [\n  "k",\n];'],
  Bash: ["cat <<A\nb ' c\nd e\nA", "f='g\nh i'", "echo $((1 << 2)) \\' # '", 'if j; then\n  k "$#"\nfi'],
  PowerShell: ["$a = @'\nb ' c\nd e\n'@", '$f = "g`"\nh i"', "<# '\n#>", 'if ($j) {\n  k "\\"\n}'],
  YAML: ['- |\n  a\n  b', "- c: it's\n  d: >-\n    e\n  f: g", '- "h\n  i"', '- [j,\n  k] # |'],
  Markdown: ['a\nb\nc\n', '```\nd\n```\n', '- e\n  ~~~\n  f\n  ~~~\n- g\n', '# h\n\n    i\n', '> j\n> k\n'],
};
const OPENINGS = { PHP: '<?php\n', Go: 'package a\n' };

async function main() {
  const random = randomIntegers(Number(process.env.SEED ?? 1));
  const validator = new Validator({ trailingspaces: true });
  const results = {};
  for (const [name, { extension, load }] of Object.entries(LANGUAGES)) {
    const parse = await load();
    const fix = (text) => validator.fixContent(`a${extension}`, Buffer.from(text)).toString();
    const pick = () => STATEMENTS[name][random(STATEMENTS[name].length)];
    const spots = Array.from({ length: FILES }).flatMap(() => {
      const text = `${OPENINGS[name] ?? ''}${Array.from({ length: 8 }, pick).join('\n')}\n`;
      return (plantAndFix(text, parse, fix, random) ?? []).map((spot) => ({
        ...spot,
        text: text.split('\n')[spot.row],
      }));
    });
    const [literal, code] = ['literal', 'code'].map((wanted) => spots.filter(({ place }) => place === wanted));
    results[name] = {
      inLiterals: literal.length,
      others: code.length,
      harmed: literal.filter(({ isRemoved }) => isRemoved),
      kept: code.filter(({ isRemoved }) => !isRemoved),
    };
  }
  console.log(JSON.stringify(results));
}

main();
