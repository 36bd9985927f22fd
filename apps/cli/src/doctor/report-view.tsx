import type { ReactNode } from 'react';
import { Box, render, Static, Text, useWindowSize } from 'tessera-tui';
import type { Finding } from './finding.js';
import type { Report, Width } from './report.js';

const LABEL_WIDTH = 21;
const VALUE_WIDTH = 19;
/** In a narrower window a reason stands below its value. */
const THREE_COLUMNS = 72;
const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;
const RAMP_STEPS = 32;

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Box flexDirection="column" marginBottom={1}>
      <Text bold>{title}</Text>
      {children}
    </Box>
  );
}

function Row({ label, note, children }: { label: string; note?: string; children: ReactNode }): ReactNode {
  const isWide = useWindowSize().columns >= THREE_COLUMNS;
  return (
    <Box>
      <Box width={LABEL_WIDTH} flexShrink={0}>
        <Text>{label}</Text>
      </Box>
      <Box flexDirection={isWide ? 'row' : 'column'} flexShrink={1}>
        <Box width={isWide && note ? VALUE_WIDTH : undefined} flexShrink={note ? 0 : 1} paddingRight={1}>
          <Text>{children}</Text>
        </Box>
        {note && <Text dimColor>{note}</Text>}
      </Box>
    </Box>
  );
}

function Findings({ findings }: { findings: Record<string, Finding> }): ReactNode {
  return Object.entries(findings).map(([name, { value, reason }]) => (
    <Row key={name} label={name === 'colors' ? 'colours' : name} note={reason}>
      {value}
    </Row>
  ));
}

function widthNote({ name, expected, measured }: Width): string {
  if (measured === null) return `should fill ${expected}`;
  if (measured === expected) return `fills ${expected}, as expected`;
  const advice = name === 'ambiguous' && measured === 2 ? ': apps need the option ambiguousWidth: 2' : '';
  return `fills ${measured}, not ${expected}${advice}`;
}

function TestCard({ widths }: { widths: Width[] }): ReactNode {
  const ramp = Array.from({ length: RAMP_STEPS }, (_, step) => Math.round((255 * step) / (RAMP_STEPS - 1)));
  return (
    <>
      {widths.map((width) => (
        <Row key={width.name} label={width.name} note={widthNote(width)}>
          |{width.text.repeat(8 / width.expected)}|
        </Row>
      ))}
      <Row label="16 colours">
        {HUES.flatMap((hue) => [hue, `${hue}Bright` as const]).map((color) => (
          <Text key={color} color={color}>
            ██
          </Text>
        ))}
      </Row>
      <Row label="smooth in truecolor">
        {ramp.map((level) => (
          <Text key={level} color={`rgb(${level}, 96, ${255 - level})`}>
            █
          </Text>
        ))}
      </Row>
      <Row label="styles">
        <Text bold>bold</Text> <Text dimColor>dim</Text> <Text italic>italic</Text> <Text underline>underline</Text>{' '}
        <Text underline="curly">curly</Text> <Text strikethrough>struck</Text> <Text inverse>inverse</Text>
      </Row>
      <Row label="link">
        <Text href="https://example.com/" underline>
          this text opens example.com
        </Text>
      </Row>
    </>
  );
}

function ReportView({ report }: { report: Report }): ReactNode {
  const { columns } = useWindowSize();
  return (
    <Box flexDirection="column" width={columns}>
      <Section title="Detected">
        <Findings findings={report.findings} />
      </Section>
      <Section title="Optional packages">
        <Findings findings={report.packages} />
      </Section>
      <Section title="Test card">
        <TestCard widths={report.widths} />
      </Section>
      <Text dimColor>--keys shows the keys that you press, and --json is for bug reports.</Text>
    </Box>
  );
}

export async function showReport(report: Report): Promise<void> {
  const app = render(<Static items={[report]}>{() => <ReportView key="report" report={report} />}</Static>);
  app.unmount();
  await app.waitUntilExit();
}
