// Template languages. A template has the type of what it produces, with its own tags on top.
import { lazy } from '../../base/lazy';
import type { Grammar } from '../token-rule';
import { C_COMMENTS, HASH, long, loose, raw, sameMark, token } from '../grammars/common';
import { ELIXIR, RUBY } from '../grammars/delimited';
import { TYPESCRIPT } from '../grammars/javascript';
import { HTML } from '../grammars/markup';
import { PHP_CODE } from '../grammars/php';
import {
  FREEMARKER_TAGS,
  JINJA_TAGS,
  MUSTACHE_TAGS,
  RAZOR_TAGS,
  SMARTY_TAGS,
  bladeTags,
  heexTags,
  percentTags,
  t4Tags,
  template,
  type Tag,
} from '../grammars/templates';
import type { FileType } from './file-type';
import { MANAGED } from './managed';
import { YAML_TYPE } from './settings';
import { HTML_TYPE } from './web';

export interface TemplateLanguage {
  name: string;
  /** Its extensions, without the dot. */
  extensions: string;
  tags: () => Tag[];
  /** What it produces where the name does not say, if that is known. */
  produces?: FileType;
  takes?: FileType['takes'];
}

const language = (
  name: string,
  extensions: string,
  tags: () => Tag[],
  produces?: FileType,
  takes?: FileType['takes'],
): TemplateLanguage => ({
  name,
  extensions,
  tags,
  produces,
  takes,
});
const cSharp = (): Grammar => (MANAGED.find(({ name }) => name === 'C#') as FileType).grammar();

export const TEMPLATE_LANGUAGES: TemplateLanguage[] = [
  language('ERB', 'erb rhtml ecr', () => percentTags(RUBY), HTML_TYPE),
  language('EJS', 'ejs jst eta', () => percentTags(TYPESCRIPT), HTML_TYPE),
  language('EEx', 'eex leex', () => percentTags(ELIXIR), HTML_TYPE),
  language('HEEx', 'heex', () => heexTags(ELIXIR), HTML_TYPE),
  language('EPP, Mako', 'epp mako', () => percentTags([HASH, long(/("""|'{3}|["'])/, sameMark)])),
  language(
    'JSP',
    'jsp jspf jspx gsp',
    () => percentTags([long('"""'), ...C_COMMENTS, loose('"'), loose("'")]),
    HTML_TYPE,
    ['labelled'],
  ),
  language(
    'ASP',
    'asp aspx ascx asax master',
    () => percentTags([raw('@"', '"', { escape: /""/ }), token(/"[^"\n]{0,999}"/)]),
    HTML_TYPE,
    ['legacy'],
  ),
  language('Razor', 'cshtml razor vbhtml', () => RAZOR_TAGS, { ...HTML_TYPE, keepsEndings: true }),
  language('Jinja', 'j2 jinja jinja2', () => JINJA_TAGS),
  language('Salt', 'sls', () => JINJA_TAGS, YAML_TYPE),
  language('Twig, Liquid, Nunjucks', 'twig liquid njk tera volt peb', () => JINJA_TAGS, HTML_TYPE),
  language('Handlebars', 'hbs handlebars gohtml', () => MUSTACHE_TAGS, HTML_TYPE),
  language('Mustache, Go', 'mustache gotmpl tmpl tftpl', () => MUSTACHE_TAGS),
  language('Smarty, Latte', 'tpl latte', () => [...MUSTACHE_TAGS, ...SMARTY_TAGS]),
  language('Blade', 'blade.php', () => bladeTags(PHP_CODE), { ...HTML_TYPE, reader: 'PHP', bom: 'refused' }),
  language('FreeMarker', 'ftlh', () => FREEMARKER_TAGS, HTML_TYPE),
  language('T4', 'tt ttinclude', () => t4Tags(cSharp())),
  language('Velocity', 'vm vtl', () => []),
];

const composed = new Map<TemplateLanguage, Map<FileType, FileType>>();

/** A product that we do not know is doubted, as any unknown file is. */
export function templateOf(engine: TemplateLanguage, product: FileType): FileType {
  let types = composed.get(engine);
  if (!types) composed.set(engine, (types = new Map<FileType, FileType>()));
  let type = types.get(product);
  if (!type) {
    const grammar = lazy(() => template(engine.tags(), product.name === HTML_TYPE.name ? HTML : product.grammar()));
    // Whatever the product may be in, the engine reads the file first.
    types.set(product, (type = { ...product, grammar, takes: engine.takes, longStringMark: undefined }));
  }
  return type;
}
