// Wine's console shows escape sequences as text, so what Node writes to it is also put in a file, for an emulator to read.
const { appendFileSync } = require('node:fs');
const { WriteStream } = require('node:tty');

const write = WriteStream.prototype._write;
WriteStream.prototype._writev = null;
WriteStream.prototype._write = function (data, ...rest) {
  appendFileSync(process.env.OUTPUT_COPY, data);
  return write.call(this, data, ...rest);
};
