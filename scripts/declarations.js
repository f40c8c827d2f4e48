// Checks the types of lib/, and writes the declarations that the public ones need.
const path = require('node:path');

function writeDeclarations(root) {
  const ts = require('typescript');
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(path.join(root, 'tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const texts = new Map();
  const { diagnostics } = program.emit(undefined, (file, text) => texts.set(path.resolve(file), text));
  const errors = [...ts.getPreEmitDiagnostics(program), ...diagnostics];
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));

  const needed = new Set(
    ['index.d.ts', 'index.d.mts', 'charset.d.ts'].map((name) => path.resolve(options.outDir, name)),
  );
  for (const file of needed) {
    ts.sys.writeFile(file, texts.get(file));
    for (const { fileName } of ts.preProcessFile(texts.get(file)).importedFiles) {
      const stem = path.resolve(path.dirname(file), fileName.replace(/\.js$/, ''));
      const imported = [`${stem}.d.ts`, path.join(stem, 'index.d.ts')].find((one) => texts.has(one));
      if (imported) needed.add(imported);
    }
  }
}

module.exports = { writeDeclarations };
