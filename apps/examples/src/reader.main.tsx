// Reads Markdown with its outline and links, or any other text: `reader [--encoding NAME] FILE`. Into a pipe or a file
// it writes all of it.
import { render } from 'tessera-tui';
import { Code, Markdown } from 'tessera-tui/documents';
import { languageOf } from './reader/describe-file.js';
import { openOrExit } from './reader/open-or-exit.js';
import { Reader } from './reader/reader.js';

const file = openOrExit('reader');
if (file.isEncodingGuessed && !process.stdout.isTTY)
  console.error(`reader: ${file.path}: Its encoding is guessed to be ${file.encoding}. --encoding names another.`);
if (process.stdout.isTTY) render(<Reader file={file} />, { alternateScreen: true });
else render(languageOf(file) === 'markdown' ? <Markdown>{file.text}</Markdown> : <Code>{file.text}</Code>);
