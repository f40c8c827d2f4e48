// The guess's own functions, which the package does not export, for the benchmarks that measure them alone.
const path = require('node:path');
const esbuild = require('esbuild');

const { outputFiles } = esbuild.buildSync({
  stdin: {
    contents:
      "export * from './guess/guess'; export * from './guess/utf8-or-legacy'; export * from './names'; export * from './charset';",
    resolveDir: path.join(__dirname, '../../lib/charset'),
  },
  bundle: true,
  packages: 'external',
  platform: 'node',
  write: false,
});
new Function('module', 'require', outputFiles[0].text)(module, require);
