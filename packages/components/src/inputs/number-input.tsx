import { type DOMElement, type MouseEvent, Text, useFocusWithin, useKeymap } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type ReactNode, useImperativeHandle, useRef, useState } from 'react';
import { decimalsOf, roundTo } from '../controls/decimals.js';
import { useDraft } from '../forms/drafts.js';
import { useControlled } from '../widget/use-controlled.js';
import type { WidgetProps } from '../widget/use-widget.js';
import { type Reading, readNumber } from './read-number.js';
import { LineInput, type TextInputProps } from './text-input/text-input.js';

/** The props of `NumberInput`. */
export interface NumberInputProps
  extends Pick<TextInputProps, 'cursorShape' | 'cursorColor'>,
    WidgetProps<'prefix' | 'suffix' | 'placeholder' | 'selection' | 'error'> {
  /** The number, if you control it. `null` is none. */
  readonly value?: number | null;
  /** The number to start with, if you do not. @default none */
  readonly defaultValue?: number;
  /** The user has typed or stepped to a number, which is always within the limits. */
  readonly onChange?: (value: number) => void;
  /** The user has emptied it. Without this, an input that is left empty gets its last number back. */
  readonly onClear?: () => void;
  /** The user has pressed Enter, and there is a number. */
  readonly onSubmit?: (value: number) => void;
  /** @default none */
  readonly min?: number;
  /** @default none */
  readonly max?: number;
  /** What Up and Down add and take away. @default 1 */
  readonly step?: number;
  /** The digits after the point, which it rounds to and always shows. With 0 it takes whole numbers. @default any */
  readonly precision?: number;
  /** Shown while there is no number. @default none */
  readonly placeholder?: string;
  /** Stands before the number, such as a currency. @default none */
  readonly prefix?: ReactNode;
  /** Stands after it, such as a unit. @default none */
  readonly suffix?: ReactNode;
  /** The number can be selected and copied, but not changed. @default false */
  readonly readOnly?: boolean;
}

const LARGE_STEP = 10;

const toDigits = (count: number): number => clamp(Math.floor(count) || 0, 0, 100);

/** Unlike `String`, it never writes an exponent, which could not be edited. */
const format = (value: number, digits: number): string =>
  Math.abs(value) < 1e21 ? roundTo(value, toDigits(digits)).toFixed(toDigits(digits)) : BigInt(value).toString();

/** A number to type, or to step with the arrows and the mouse. */
export function NumberInput(props: NumberInputProps): ReactNode {
  const { value, defaultValue, onChange, onClear, onSubmit, suffix, ref: outerRef, ...others } = props;
  const { min = -Infinity, max = Infinity, step = 1, precision, ...rest } = others;
  const ref = useRef<DOMElement>(null);
  useImperativeHandle(outerRef, () => ref.current as DOMElement, []);
  const isFocused = useFocusWithin(ref);
  const [held, hold] = useControlled<number | null>(value, defaultValue ?? null, (next) =>
    next === null ? onClear?.() : onChange?.(next),
  );
  const current = Number.isFinite(held) ? held : null;

  // Text such as `1.` or `2x` stands for as long as the number does that it was typed over.
  const [draft, setDraft] = useState<{ text: string; over: number | null; isRefused?: boolean }>();
  if (draft && draft.over !== current) setDraft(undefined);
  const text = draft?.text ?? (current === null ? '' : format(current, precision ?? decimalsOf(current)));
  const reading: Reading = draft ? readNumber(draft.text, precision === 0) : { value: current ?? undefined };
  const complaint = reading.isUnfinished && !draft?.isRefused ? undefined : reading.complaint;

  // The sum turns -0 into 0.
  const round = (wanted: number, digits = precision): number =>
    (digits === undefined ? wanted : roundTo(wanted, toDigits(digits))) + 0;
  const limit = (wanted: number, digits = precision): number => {
    const rounded = round(wanted, digits);
    if (rounded >= min && rounded <= max) return rounded;
    // A limit may have more digits than show.
    const [edge, inwards] = rounded < min ? [min, 1] : [max, -1];
    const shown = round(edge);
    return (shown - edge) * inwards >= 0 ? shown : round(shown + inwards * 10 ** -toDigits(precision ?? 0));
  };
  const type = (next: string): void => {
    const { value: typed } = readNumber(next, precision === 0);
    const isFit = typed !== undefined && typed >= min && typed <= max;
    const over = isFit ? limit(typed) : next === '' && onClear ? null : current;
    setDraft({ text: next, over });
    hold(over);
  };
  const settle = (next: number | null): number | null => {
    setDraft(undefined);
    hold(next);
    return next;
  };
  /** Makes the text and the number agree. It gives nothing if the text stood for no number that can be submitted. */
  const commit = (): number | null | undefined => {
    if (!draft) return current === null ? null : settle(round(current));
    if (reading.value !== undefined) return settle(limit(reading.value));
    if (!reading.complaint) return settle(current) === null ? null : undefined;
    setDraft({ ...draft, isRefused: true });
    return undefined;
  };
  const stepBy = (steps: number): void => {
    // The last number that was read on the way to this text does not show, so it is nothing to step from.
    if (draft && reading.complaint) {
      setDraft({ ...draft, isRefused: true });
      return;
    }
    const from = reading.value ?? current ?? 0;
    const next = from + steps * step;
    if (rest.readOnly || !Number.isFinite(next)) return;
    settle(limit(next, precision ?? Math.max(decimalsOf(from), decimalsOf(step))));
  };
  // A submit may follow a reset before the next render.
  const discarded = useRef<typeof draft>(undefined);
  useDraft({
    element: ref,
    complaint: reading.complaint,
    settle: () => (draft && draft === discarded.current) || commit() !== undefined || Boolean(rest.disabled),
    discard(): void {
      discarded.current = draft;
      setDraft(undefined);
    },
  });

  useKeymap(
    {
      'numberInput.increase': { keys: 'up', label: 'more', description: 'increase', run: () => stepBy(1) },
      'numberInput.decrease': { keys: 'down', label: 'less', description: 'decrease', run: () => stepBy(-1) },
      'numberInput.increaseMore': {
        keys: ['pageup', 'shift+up'],
        description: 'increase by a large step',
        run: () => stepBy(LARGE_STEP),
      },
      'numberInput.decreaseMore': {
        keys: ['pagedown', 'shift+down'],
        description: 'decrease by a large step',
        run: () => stepBy(-LARGE_STEP),
      },
      'numberInput.submit': {
        keys: 'enter',
        description: 'accept the number',
        run: (): boolean => {
          const result = commit();
          if (result === undefined) return true;
          if (result !== null) onSubmit?.(result);
          // A form around it submits on the same key, and has the settled number by then.
          return onSubmit !== undefined;
        },
      },
    },
    { within: ref, isActive: !rest.readOnly },
  );
  const button = (glyph: string, steps: number, isSpent: boolean): ReactNode => {
    const onMouseDown = (event: MouseEvent): void => {
      event.stopPropagation();
      if (event.button === 'left') stepBy(steps);
    };
    const color = isFocused && !isSpent ? 'accent.primary' : undefined;
    return (
      <Text aria-hidden color={color} dimColor={isSpent} onMouseDown={onMouseDown}>
        {glyph}
      </Text>
    );
  };

  return (
    <LineInput
      marksCuts
      widget="NumberInput"
      aria-role="spinbutton"
      {...rest}
      ref={ref}
      defaultStyle={{
        width: (rest.borderStyle ? 20 : 16) + (complaint?.length ?? 0),
        maxWidth: '100%',
        ...rest.defaultStyle,
      }}
      value={text}
      onChange={type}
      validate={() => complaint}
      // Spaces between digits stay, as dropping them would join two numbers.
      filter={(inserted) => (text === '' ? inserted.trim() : inserted)}
      onBlur={(event) => {
        if (draft) commit();
        rest.onBlur?.(event);
      }}
      onWheel={(event) => {
        rest.onWheel?.(event);
        // Without the focus, the wheel is meant for the page that the pointer happens to be over.
        if (!isFocused || event.deltaY === 0) return;
        event.stopPropagation();
        stepBy(-event.deltaY);
      }}
      suffix={
        complaint ? undefined : (
          <>
            {suffix ? <>{suffix} </> : null}
            {button('−', -1, current !== null && current <= min)} {button('+', 1, current !== null && current >= max)}
          </>
        )
      }
    />
  );
}
