// One process of the benchmark: node contender.js floor|ours|lintspaces LIST
const fs = require('node:fs');

const [name, list] = process.argv.slice(2);
const files = fs.readFileSync(list, 'utf8').split('\0');

if (name === 'floor') {
  const buffer = Buffer.allocUnsafeSlow(64 * 1024 * 1024);
  for (const file of files) {
    const descriptor = fs.openSync(file, 'r');
    fs.readSync(descriptor, buffer, 0, buffer.length, 0);
    fs.closeSync(descriptor);
  }
} else {
  const Validator = require(name === 'ours' ? '../..' : 'lintspaces');
  const validator = new Validator({ editorconfig: '.editorconfig' });
  for (const file of files) validator.validate(file);
  let letters = 0;
  for (const lines of Object.values(validator.getInvalidFiles())) {
    for (const findings of Object.values(lines)) for (const { message } of findings) letters += message.length;
  }
  console.log(letters);
}
