import {
  Marked,
  type PageOptions,
  pageOf,
  printBlock,
  RAIL_COLOR,
  STATUS_COLORS,
  STATUS_MARKS,
  type Status,
} from '@tessera/components/prompt-kit';
import { Box, measureText, Text } from '@tessera/react';
import type { ReactNode } from 'react';

/** The corners, lines and spaces beside a title in a border. */
const TITLE_SURROUNDINGS = 6;

/** Starts a page: a title, and a line down the left side until `outro`. Its options, such as `theme`, hold until then. */
export function intro(title: string, options: PageOptions = {}): void {
  const page = pageOf(options);
  page.opening = undefined;
  const rows = (): ReactNode => (
    <Marked mark="╭" color={RAIL_COLOR} rail={RAIL_COLOR}>
      <Text bold color="accent.primary">
        {title}
      </Text>
    </Marked>
  );
  printBlock('intro', rows, String(title), options);
  page.opening = options;
}

/** Ends the page with a last word. Further lines of it have nothing in their margin, and so can be copied. */
export function outro(message = '', options: PageOptions = {}): void {
  const [first, ...others] = String(message).split('\n');
  const rows = (isOnRail: boolean): ReactNode => (
    <Marked mark={isOnRail ? '╰' : STATUS_MARKS.neutral} color={RAIL_COLOR}>
      <Text bold>{first}</Text>
      {others.length > 0 && <Text>{others.join('\n')}</Text>}
    </Marked>
  );
  printBlock('outro', rows, String(message), options);
  pageOf(options).opening = undefined;
}

/** Shows a text in a box, such as the commands to run next. */
export function note(text: string, given: PageOptions & { readonly title?: string } = {}): void {
  if (typeof given === 'string')
    throw new TypeError(`The title is an option, as in note(text, { title: '${given}' }).`);
  const { title, ...options } = given;
  const rows = (isOnRail: boolean): ReactNode => (
    <Marked rail={isOnRail && RAIL_COLOR}>
      <Box
        alignSelf="flex-start"
        maxWidth="100%"
        flexDirection="column"
        borderStyle="round"
        borderTitle={title}
        borderTitleColor="accent.primary"
        borderTitleBold
        minWidth={title ? measureText(title).width + TITLE_SURROUNDINGS : undefined}
        borderColor={RAIL_COLOR}
        paddingX={1}
      >
        <Text>{text}</Text>
      </Box>
    </Marked>
  );
  printBlock('note', rows, `${title ?? ''}\n${text}`, options);
}

/** The type of `log`. */
export interface Log {
  readonly info: (message: string, options?: PageOptions) => void;
  readonly success: (message: string, options?: PageOptions) => void;
  readonly warn: (message: string, options?: PageOptions) => void;
  readonly error: (message: string, options?: PageOptions) => void;
}

function logAs(status: Status): Log['info'] {
  const color = STATUS_COLORS[status];
  return (message, options = {}) => {
    // From JavaScript it is often an `Error`.
    const text = String(message);
    const rows = (isOnRail: boolean): ReactNode => (
      <Marked mark={STATUS_MARKS[status]} color={color} label={`${status}:`} rail={isOnRail && RAIL_COLOR}>
        <Text color={status === 'error' || status === 'warning' ? color : undefined}>{text}</Text>
      </Marked>
    );
    printBlock('message', rows, text, options);
  };
}

/** Writes a marked line on the page, at once. While a question or tasks show, it goes above them. */
export const log: Log = {
  info: /* @__PURE__ */ logAs('info'),
  success: /* @__PURE__ */ logAs('success'),
  warn: /* @__PURE__ */ logAs('warning'),
  error: /* @__PURE__ */ logAs('error'),
};
