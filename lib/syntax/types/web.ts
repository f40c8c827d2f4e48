// The languages of the browser.
import type { TokenRule, Grammar } from '../token-rule';
import {
  HASH,
  SLASH_STAR,
  WITH_HASH,
  between,
  freeText,
  long,
  raw,
  short,
  token,
  wholeLineComment,
} from '../grammars/common';
import { AS_OPERAND } from '../grammars/delimited';
import { TYPESCRIPT, WITH_JSX } from '../grammars/javascript';
import { readMarkdown } from '../grammars/markdown';
import { CSS, CSS_DIALECT, FRONT_MATTER_SCRIPT, HTML, XML, svelte, vue, type Languages } from '../grammars/markup';
import { HAML, PUG, SLIM } from '../grammars/outline';
import { JINJA_TAGS, percentTags, template } from '../grammars/templates';
import type { Lexer } from '../lexer';
import { ATTRIBUTE, COMMENT, DATA, PREFORMATTED } from '../regions';
import { ONE_INDENT, UNICODE_SPACES, code, type FileType } from './file-type';

/** A template literal turns each ending into LF, but an attribute does not. */
const IN_JSX_ATTRIBUTE = { kind: ATTRIBUTE, sign: /\/>|<\// };

const coffeeScript = (): TokenRule[] => [
  between(COMMENT, /###(?!#)/, '###'),
  HASH,
  long('"""', '"""', WITH_HASH),
  long("'''"),
  long('///'),
  long('```'),
  long('`'),
  long('"', '"', WITH_HASH),
  long("'"),
  token(/\/\//),
  short('/', '/', { inside: [short('[', ']')], ...AS_OPERAND }),
];

/** What the `lang` of a block in a component may name, besides scripts and style sheets. */
function blockLanguages(): Languages {
  const laidOutCss: Grammar = (lexer) => {
    lexer.hasLayout = true;
    lexer.readCode(CSS_DIALECT);
  };
  const coffee = coffeeScript();
  const laidOutCoffee: Grammar = (lexer) => {
    lexer.hasLayout = true;
    lexer.readCode(coffee);
  };
  const laidOutYaml: Grammar = (lexer) => {
    // As a literal, since a tab there would be an error.
    lexer.mark(DATA, 0, lexer.chars.length);
  };
  return new Map(
    Object.entries({
      pug: PUG,
      jade: PUG,
      haml: HAML,
      slim: SLIM,
      slm: SLIM,
      coffee: laidOutCoffee,
      coffeescript: laidOutCoffee,
      sass: laidOutCss,
      stylus: laidOutCss,
      styl: laidOutCss,
      yaml: laidOutYaml,
      yml: laidOutYaml,
      md: readMarkdown,
      markdown: readMarkdown,
    }),
  );
}

function readGlimmerTemplate(lexer: Lexer): void {
  const end = lexer.match(/<\/template>/g, lexer.offset)?.index;
  if (end === undefined) {
    lexer.lose(lexer.offset);
    lexer.offset = lexer.chars.length;
    return;
  }
  lexer.embed(HTML, end);
  lexer.offset += '</template>'.length;
}

/** Django's templates, and many others, go by the name of plain HTML. */
function htmlOrTemplate(): Grammar {
  const tagged = template([...JINJA_TAGS, ...percentTags(TYPESCRIPT)], HTML);
  return (lexer) => lexer.read(/[{<]%/.test(lexer.chars) ? tagged : HTML);
}

export const HTML_TYPE = code('HTML', '*.html *.htm *.xhtml *.xht *.shtml *.hta *.cfm *.cfml *.wxml', htmlOrTemplate, {
  label: 'html',
  bom: 'taken',
  takes: ['labelled'],
});

export const WEB: FileType[] = [
  code(
    'JavaScript',
    '*.js *.mjs *.cjs *.jsx *.es6 *.gs *.jsm *.javascript *.jsb *.jake *.jscad *.njs *.pac *.sjs *.ssjs *.xsjs *.jslib *.jspre Jakefile #!node #!nodejs #!zx #!gjs #!qjs #!rhino #!d8',
    () => WITH_JSX,
    { bom: 'taken', otherSpaces: UNICODE_SPACES, keepsEndings: IN_JSX_ATTRIBUTE },
  ),
  code('TypeScript', '*.ts *.mts *.cts *.ets #!deno #!bun #!tsx #!ts-node', () => TYPESCRIPT, {
    bom: 'taken',
    otherSpaces: UNICODE_SPACES,
  }),
  code('TSX', '*.tsx', () => WITH_JSX, { bom: 'taken', otherSpaces: UNICODE_SPACES, keepsEndings: IN_JSX_ATTRIBUTE }),
  code('Glimmer', '*.gjs *.gts', () => [{ open: /<template>/, then: readGlimmerTemplate }, ...TYPESCRIPT], {
    bom: 'taken',
  }),
  code('QML', '*.qml *.qbs', () => [long('"'), long("'"), ...TYPESCRIPT], { bom: 'taken' }),
  code('CoffeeScript', '*.coffee *.cson *.cjsx *.iced *.ls Cakefile #!coffee', coffeeScript, {
    bom: 'taken',
    hasBranchValues: true,
    ...ONE_INDENT,
  }),
  code('Vue', '*.vue', () => vue(blockLanguages()), { bom: 'taken' }),
  code('Svelte', '*.svelte *.riot', () => svelte(blockLanguages()), { bom: 'taken' }),
  code('Astro', '*.astro', () => svelte(blockLanguages(), FRONT_MATTER_SCRIPT), { bom: 'taken' }),
  HTML_TYPE,
  code(
    'XML',
    '*.xml *.xsd *.xsl *.xslt *.svg *.plist *.xaml *.axaml *.resx *.xlf *.xliff *.wsdl *.rss *.atom *.csproj *.vbproj *.fsproj *.vcxproj *.props *.targets *.nuspec *.wxs *.ps1xml *.storyboard *.xib *.slnx *.ruleset *.runsettings *.adml *.admx *.ant *.axml *.builds *.ccproj *.cscfg *.csdef *.dita *.ditamap *.filters *.fxml *.glade *.gpx *.jelly *.kml *.launch *.mjml *.mxml *.natvis *.osm *.proj *.projitems *.pubxml *.rdf *.resw *.scxml *.shproj *.sqlproj *.tld *.tmx *.ui *.urdf *.vsixmanifest *.vstemplate *.wixproj *.wsf *.wxi *.wxl *.xacro *.xmi *.xmp *.xproj *.xul *.zcml *.dtd *.qrc *.appxmanifest *.tmLanguage *.tmTheme *.sublime-snippet app.config web.config web.debug.config web.release.config *.dll.config nuget.config packages.config',
    () => XML,
    { bom: 'taken', takes: ['utf-16le', 'utf-16be', 'labelled', 'CR'] },
  ),
  code('CSS', '*.css *.wxss *.qss', () => CSS, { label: 'css', bom: 'taken', takes: ['labelled'] }),
  code('SCSS, Less', '*.scss *.less *.pcss *.postcss', () => CSS_DIALECT, { label: 'css', bom: 'taken' }),
  code('Sass, Stylus', '*.sass *.styl *.sss', () => CSS_DIALECT, { bom: 'taken', label: 'css', ...ONE_INDENT }),
  code('Pug', '*.pug *.jade', () => PUG, { bom: 'taken', ...ONE_INDENT }),
  code('Haml', '*.haml *.scaml', () => HAML, { bom: 'taken', ...ONE_INDENT }),
  code('Slim', '*.slim', () => SLIM, { bom: 'taken', ...ONE_INDENT }),
  code(
    'templ',
    '*.templ',
    () =>
      freeText([
        SLASH_STAR,
        wholeLineComment('//'),
        token(/"[^"\n]{0,999}"/),
        raw('`'),
        between(PREFORMATTED, /<(pre|textarea)(?=[\s>])/, ([, name]) => `</${name}`),
      ]),
    { indentsWith: 'tabs' },
  ),
];
