// A small, seeded part of `bench:meaning --oracle readers`: under any config, a safe fix keeps what a file's reader reads.
import { workspace } from '../support';

const { PARSERS } = require('../bench/meaning/programs');
const { measure } = require('../bench/meaning/readers');

const SAMPLES = {
  JavaScript: '// The list\nconst a = `b\n    c`;\nif (a) {\n    f("é", /d/, 1\n        + 2);\n}\n',
  TypeScript: '// The type\ntype A = {\n    b: "é";\n};\nexport const c: A = { b: `é\n` };\n',
  CSS: 'a::after {\n    content: "é";\n    color: red\n}\n',
  JSON: '{\n    "a": "é",\n    "b": [\n        1\n    ]\n}\n',
  YAML: '# The keys\nsep:\na:\n    b: é\n    c: |\n        d\n        e\nf: g\nh: |\n    i\n',
  CoffeeScript: '# The list\na = """\n    é\n"""\nif a\n    b\nc\n',
};

test.each(Object.entries(SAMPLES))('%s loads with the same values', (name, text) => {
  const row = measure(Array(5).fill([name, text]), PARSERS[name], workspace(), 'harmed');
  expect(row).toMatchObject({ files: 5, harmed: 0 });
  expect(Math.min(row.fixed, row['held, rightly'])).toBeGreaterThan(0);
});
