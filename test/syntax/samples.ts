/** For each type, files in which `¬` is a trailing space that must stay and `·` one that must go. */
export const SAMPLES: Record<string, Record<string, string>> = {
  JavaScript: {
    'number.js': 'a = 1./3, b = `/¬\n`;·\n',
    'templates.js': 'const a = `b¬\n${f(`c¬\n`)}d¬\n\\`¬\n`;·\n// `·\n/* `·\n*/·\nconst e = "`";·\n',
    'slashes.js':
      'a = /[/`]/;·\nb = c / 2; d = `/¬\n`;·\nif (e) /`/.test(f);·\ng = h++ / 2 + `/¬\n`;·\nreturn /* */ /`/;·\ni = j.in / 2 + `/¬\n`·\n',
    'elements.jsx':
      'a = <p b="c¬\nd" e={`¬\n`}>·\n  it\'s `·\n  {f && <>"·\n</>}<br/>// {`¬\n`}·\n</p>;·\ng = h < i || j > `¬\n`;·\n',
    'lost.js': 'a;·\nb = "c¬\nd;¬\n',
    script: '#!/usr/bin/env -S node --no-warnings·\na = `¬\n`;·\n',
  },
  TypeScript: { 'A.TS': 'const a = <T>b;·\nconst c = d! / 2 + `/¬\n`;·\n' },
  TSX: {
    'const.tsx': 'a = <const T extends U>(b: T) => b;·\n',
    'a.tsx': "const f = <T,>(a: T) => a;·\ntype G = <T>(a: T) => T;·\nconst b = <C<D> e='f'>it's·\n</C>;·\n",
  },
  Vue: {
    'a.vue': '<template>·\n<p>it\'s {{ `¬\n` }}·\n</p></template>\n<script lang="ts">·\na = <T>`¬\n`·\n</script>·\n',
  },
  Svelte: { 'a.svelte': "{#if a > b}·\n<p on:click={() => `¬\n`}>it's·\n</p>{/if}·\n" },
  Astro: { 'a.astro': '---\nconst a = `¬\n`;·\n---\n<pre>¬\n</pre>·\n' },
  CoffeeScript: { 'a.coffee': '###·\n\'·\n###\na = """¬\n"""·\n' },
  Python: {
    'mentions.py': '"""a >>> b·\n"""\nc = f"{d:%H\'%M}"·\n',
    'docstrings.py':
      '# a·\n"""b·\n"""\nclass C(\n  D,·\n):  # e\n  r"""f·\n  """·\n  def g(h={1: 2}) -> i:\n    """j¬\n    >>> k¬\n    """\n',
    'strings.py':
      'if a:\n  """b¬\n  """\nc = {1:\n  """d¬\n"""}·\ndef e():\n  """f¬\n  """.g()·\nh = \'"""\'·\ni = r"""\\"""¬\n"""·\n',
    'fields.py': 'a = f"{b["\'"]:\'^9} {{ {c:#x}"·\nd = f"""{"""¬\n"""}¬\n"""·\n',
  },
  Starlark: { BUILD: 'a = """¬\n"""·\n', build: '#!/bin/sh\necho "¬\n"·\n' },
  Go: { 'a.go': "a := '`'·\nb := `\\`·\nc := `¬\n`·\n", 'lost.go': 'a := 1·\nb := `c¬\nd¬\n' },
  'Go module': { 'go.mod': 'module a // "·\n' },
  Rust: { 'a.rs': 'fn f<\'a>(b: &\'a str) {·\n/* /* */ "·\n*/ g(\'"\', br##""#¬\n"##, "¬\n");·\n}\n' },
  'C, C++, Objective-C': {
    'a.cpp': '#error don\'t "·\na = 1\'000 + \'"\';·\nb = R"x()"¬\n)x";·\n',
    'lost.c': 'a;·\n/* b¬\nc¬\n',
  },
  'C#': {
    'raw.cs': 'a = $"""¬\n  "{b}¬\n""";·\nc = $$"""¬\n{ {{d}}¬\n""";·\n',
    'format.cs': 'a = $"{b:dd//MM}";·\n',
    'a.cs': '#region "·\na = @"\\";·\nb = $@"""{c["d"]}¬\n";·\ne = """"¬\n"""¬\n"""";·\nf = $"{(g ? "{" : "h")}";·\n',
  },
  'F#': { 'a.fs': '(* (* *) "·\n*)\nlet f<\'a> = (*)·\nlet b = "¬\n"·\n' },
  'Visual Basic': { 'a.vb': '\' "·\na = "\\"·\nb = "¬\n"·\n' },
  Java: { 'A.java': 'a = \'"\';·\nb = """\n  \\"""¬\n  """;·\n' },
  Kotlin: { 'a.kt': 'fun `it\'s "`() {·\na = """\\"""·\nb = """${"""¬\n"""}¬\n""""·\nc = "${d("e")}"·\n' },
  Scala: { 'a.scala': 'val a = \'b·\nval c = s"""${"""¬\n"""}¬\n"""·\nval d = """${¬\n"""·\n' },
  Groovy: { Jenkinsfile: "sh '''¬\n'''·\na = ~/'/·\nb = $/¬\n/$·\n" },
  Swift: { 'a.swift': 'let a = #"""\n"""¬\n"""#·\nlet b = "\\(c("("))"·\nlet d = """\n¬\n"""·\n' },
  Dart: { 'a.dart': "var a = r'\\';·\nvar b = '${c['d']}';·\nvar e = '''¬\n''';·\n" },
  Zig: { 'a.zig': 'const a =·\n    \\\\b "¬\n;·\n' },
  'Other C-like languages': { 'a.proto': "// it's·\na = 'b¬\nc·\n" },
  PHP: {
    'a.inc': "<?php\n'¬\n';·\n",
    'a.php': "<p>¬\n<?php·\n// it's ?>¬\n<?php #[A('¬\n')]·\n$b = <<<'E'\n  c¬\n  E . \"{$d[\"e\"]}¬\n\";·\n?>¬\n",
  },
  Ruby: {
    'calls.rb': 'a /b¬\n c/x, d·\ne.class <<F\ng¬\nF\n',
    'documents.rb': "a(<<~B, <<-'C D')·\n  e¬\n  B¬\n  B\n  f¬\n  C D\ng <<h·\nclass <<self·\nself\n__END__\ni¬\n",
    'delimiters.rb':
      "a = %q{{}¬\n}·\nb = c / 2 + d % (3)·\nputs /'/·\ne = /¬\n#{f('/')}/x·\ng = ?' + $'·\n=begin·\n'·\n=end\nh = \"#{\"¬\n\"}\"·\n",
  },
  Perl: {
    'a.pl':
      '$a = $#b / $c{s} + $d->y;·\ns{\'}\n {¬\n}gs;·\ntr/\'/"/;·\n$e = qq(()¬\n);·\nprint <<"F";·\ng¬\nF\n%h = (y => $i // 1);·\n\n=pod·\n\n\'·\n\n=cut\n__DATA__\nj¬\n',
  },
  Lua: { 'a.lua': "--[==[ ]] '·\n]==]\na = [=[]]¬\n]=]·\n-- [[·\n" },
  Elixir: { 'a.ex': 'a = ?"·\nb = ~S"""\n#{¬\n"""·\nc = ~r/"/·\nd = "#{"¬\n"}"·\n' },
  Erlang: { 'a.erl': 'A = $", % "·\nB = "¬\n".·\n' },
  Haskell: { 'a.hs': 'a\' = \'"\' -- "·\n{- {- -} "·\n-}\nb = [c|c <- d]·\ne = f --> [r|¬\n|]·\n' },
  Elm: { 'a.elm': 'a = \'"\'·\nb = """¬\n"""·\n' },
  OCaml: { 'a.ml': 'let a = {x|"|}¬\n|x}·\n' },
  Lisp: { 'a.clj': '(a \\" ; "·\n "¬\n")·\n' },
  R: { 'a.R': 'a <- r"-()"¬\n)-" # \'·\nb <- \'¬\n\'·\n' },
  Julia: { 'a.jl': 'a = b\' * \'"\'·\nc = """$("¬\n")¬\n"""·\n' },
  Nim: { 'a.nim': 'let a = r"\\"·\nlet b = """¬\n"""·\n' },
  Shell: {
    'a.zsh-theme': 'PROMPT="a¬\n¬"·\n',
    _tool: '#compdef tool·\na="¬\n"·\n',
    'escapes.sh': 'echo a\\ #\'¬\n\'·\n(( b = "$c" << 2 ))·\nd·\n',
    'documents.sh': "cat <<-'A' <<B\\ C·\n\td¬\n\tA\nB C¬\nB C\necho $((1 << e)) <<<f·\ng=$(cat <<H\n'¬\nH\n)·\n",
    'quotes.sh':
      "echo \\' $# a#'¬\n' # '·\necho $'\\'' '\\' ${a// #/}·\nb=\"$(case $c in d) echo \"'\";; esac)¬\n${e:-it's}\"·\n",
    'lost.sh': 'a·\ncat <<B\nc¬\n',
    'setup.sh.in': "a='¬\n'·\n",
  },
  fish: { 'a.fish': "echo '\\'¬\n'·\n" },
  PowerShell: {
    'b.ps1': "$a = 1# it's·\n$b# don't·\n'¬\n'·\n",
    'a.ps1': '<# \'·\n#>\n$a = @\'\n\'¬\n \'@¬\n\'@·\n$b = "\\" + "`"$("¬\n")"·\nc `¬\nd·\n',
  },
  Batch: { 'a.bat': '@echo off·\nrem set a=b·\nset c=d¬\nset "e=f"·\necho g¬\nh ^¬\ni·\n' },
  'Vim script': { 'a.vim': 'nnoremap a :e¬\nlet b =<< trim END\n c¬\nEND\nset d·\n' },
  SQL: {
    'comments.sql': "a; # it's·\n/* /* */ it's */ b 'c¬\n';·\ncopy d from stdin with (e);\nf¬\n\\.\n",
    'standard.sql': "select 'C:\\', -- '·\n'a''¬\n', E'\\'', $b$'¬\n$b$;·\ncopy c from stdin;\n1\t¬\n\\.\nend;·\n",
    'mysql.sql': "insert into `a` values ('b\\'¬\n');·\n",
  },
  HCL: { 'a.tf': 'a = "${b("c")}$${"·\nd = <<-E\n  f¬\n  E\ng = 1·\n' },
  Nix: { 'a.nix': "a'' = ''¬\n''' ''${ ${\"''\"}¬\n'';·\n" },
  Jsonnet: { 'a.jsonnet': "a: |||\n  '¬\n|||,·\n" },
  GraphQL: { 'a.graphql': '# "·\n"""\n\\"""¬\n"""·\n' },
  Gherkin: { 'a.feature': 'Given "a·\n  """\n  b¬\n  """·\n' },
  CSS: { 'a.css': "a { b: url(//c/*); }·\n/* '·\n*/·\n" },
  'SCSS, Less': { 'a.scss': "// it's·\na { b: c; }·\n" },
  'Sass, Stylus': { 'a.sass': "// it's·\na·\n" },
  HTML: {
    'void.html': '<input style="white-space: pre">·\n',
    'a.html':
      '<!-- <pre>·\n-->it\'s·\n<PRE>¬\n</PRE>·\n<textarea a=">">¬\n</textarea><b c="¬\n">·\n<script>·\nd = `¬\n`; // <pre>·\n</script>\n<script type="text/plain">¬\n</script>·\n',
  },
  XML: {
    'nested.xml': '<!DOCTYPE a [<!ENTITY b "¬\n">]>\n<a xml:space="preserve"><a/><a>c</a>¬\n</a>·\n',
    'a.xml': '<a>·\n<![CDATA[¬\n]]>·\n<b xml:space="preserve">¬\n</b><pre/>·\n</a>\n',
  },
  JSON: { 'a.jsonc': '{ // "·\n"a": "\\\\"·\n}\n' },
  YAML: {
    'blocks.yml': "- a: !b |- # c·\n    d¬\n\n    # e¬\n  f: it's |·\n- >2\n     g¬\n  h¬\n- i:·\n    |\n   j¬\n# k·\n",
    'flow.yml': "a: [\"b]¬\n  c\", it's,·\n  '|']·\nd: e·\n  \"f·\n\"g\": '''¬\n  h: |'·\n",
    'helm.yaml': 'a: |\n{{- if b }}\n  c¬\n{{- end }}\nd: {{ e "f" }}·\n',
  },
  TOML: { 'a.toml': 'a = \'\\\' # "·\nb = \'\'\'¬\n\'\'\'\'·\nc = """\\"""¬\n"""·\n' },
  INI: { 'a.ini': '; "·\na = it\'s·\nb = "¬\n"·\n' },
  Properties: { 'a.properties': '# a·\nb = c¬\nd =·\ne·\nf g\\\n  # h¬\ni:j¬\n' },
  dotenv: { '.env.local': '# a=b·\nC=d¬\nE="¬\n"·\nF=·\n' },
  Dockerfile: {
    'Dockerfile-dev': 'RUN a·\n',
    'Dockerfile.dev': "# it's·\nRUN <<A cat·\nb¬\nA\nRUN echo $((1<<c))·\n",
  },
  Makefile: {
    'references.mk': 'a = $(b $(c) "#")¬\nelse-d = e¬\nf: $(g:.c=.o)·\n\tcc -std=c99·\n',
    Makefile: 'a = b¬\nc =·\nd := e # f·\ng += \\\n\th¬\ndefine i·\nj¬\nendef·\nk: l·\n\tm=n·\no: p = q¬\nr:\n\t¬\n',
  },
  just: { justfile: "a := '''\nb¬\n'''·\nc:\n  echo it's·\n  cat <<D\n  e¬\n  D\n" },
  CMake: { 'CMakeLists.txt': '#[[ "·\n]]\nset(a [=[]]¬\n]=] \\" "¬\n")·\n' },
  Meson: { 'meson.build': "a = '''¬\n'''·\n" },
  gettext: { 'a.po': '# "·\nmsgid "a"·\n' },
  Markdown: {
    'dialects.mdx': '<Tab>·\n```js\na¬\n\nb¬\n```\n</Tab>\n\n!!! note\n    ```\n    c¬\n    ```\nd·\n',
    'breaks.md':
      '# a··\nb¬¬\nc·\nd··\n\n- e··\n- f¬¬\ng··\n\nh··\n---\n\n| i |··\n|---|··\n| j |··\n| k |\n\n[l]: m··\n[n]: o\n',
    'code.md': '````·\n```¬\n````·\n\n    a¬\n·\n- b·\n\n    c·\n\n      d¬\n\n> ~~~\n> e¬\nf·\n\n`g¬\nh`·\n',
    'html.md': '---\na: |\n  b¬\nc: d··\n---\n<div>··\n<pre>¬\n\n¬\n</pre>·\n</div>\n',
  },
  reStructuredText: {
    'leads.rst': '.. note:: Run::\n\n      a¬\n\netc. Run::\n\n    b¬\n\nc·\n',
    'a.rst':
      'a::·\n\n   b¬\n\nc·\n\n.. note::\n\n   d·\n\n   .. code-block:: e\n\n      f¬\n\n   g·\n\n>>> h¬\ni¬\n\nj·\n',
  },
  AsciiDoc: {
    'styles.adoc': '[source,sh]\n./a¬\n\n[,ruby]\n.Title\nb¬\n\n[source]\n--\nc¬\n\n--\nd·\n',
    'a.adoc': 'Title\n-----\na·\n\n[source]\n----·\nb¬\n----·\n\n c¬\n\n * d·\n',
  },
  Org: { 'a.org': 'a·\n#+BEGIN_SRC b\nc¬\n#+END_SRC·\n' },
  TeX: { 'a.tex': 'a·\n\\begin{verbatim}\nb¬\n\\end{verbatim}·\n' },
  'Plain text': { README: 'a··\nb·\n\n    "c·\n', HACKING: 'a·\n' },
  CSV: { 'a.csv': 'a,b¬\n' },
  TSV: { 'a.tsv': 'a\t¬\n' },
  Patch: { 'a.diff': '+a¬\n¬\n' },
  Snapshot: { 'a.test.js.snap': 'a¬\n', 'a.verified.txt': 'a¬\n' },
  'JAR manifest': { 'MANIFEST.MF': 'A: b¬\n c\n' },
  'Rich text': { 'a.rtf': 'A: b¬\n c\n' },
  'Mail, calendar': { 'a.eml': '--¬\n' },
  'Git LFS pointer': { 'a.py': 'version https://git-lfs.github.com/spec/v1\nsize 1¬\n' },
  Unknown: { 'a.zzz': '"""a·\nb"""·\n/*·\n' },
};
