// The numbers that Yoga's functions take. Its package has them too, but only together with its own binding.

export enum Align {
  Auto,
  FlexStart,
  Center,
  FlexEnd,
  Stretch,
  Baseline,
  SpaceBetween,
  SpaceAround,
  SpaceEvenly,
}

export enum Display {
  Flex,
  None,
}

export enum Edge {
  Left,
  Top,
  Right,
  Bottom,
  Start,
  End,
  Horizontal,
  Vertical,
  All,
}

export enum FlexDirection {
  Column,
  ColumnReverse,
  Row,
  RowReverse,
}

export enum Gutter {
  Column,
  Row,
  All,
}

export enum Justify {
  FlexStart,
  Center,
  FlexEnd,
  SpaceBetween,
  SpaceAround,
  SpaceEvenly,
}

export enum MeasureMode {
  Undefined,
  Exactly,
  AtMost,
}

export enum Overflow {
  Visible,
  Hidden,
  Scroll,
}

export enum PositionType {
  Static,
  Relative,
  Absolute,
}

export enum Wrap {
  NoWrap,
  Wrap,
  WrapReverse,
}
