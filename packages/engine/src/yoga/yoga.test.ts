/** @isolated */
// The judge of our binding is the one that comes with Yoga.
import { jest } from '@jest/globals';
import fc from 'fast-check';
import * as stock from 'yoga-layout/load';
import { runs } from '../../../../test/support/runs.js';
import * as enums from './enums.js';
import { MAX_POOLED, YogaNode } from './node.js';

const Yoga = await stock.loadYoga();
const config = Yoga.Config.create();
config.setPointScaleFactor(0);
config.setExperimentalFeatureEnabled(Yoga.EXPERIMENTAL_FEATURE_WEB_FLEX_BASIS, true);

test('the enums have the numbers of the package', () => {
  expect({ ...stock }).toMatchObject({ ...enums });
});

const oneOf = (members) => fc.constantFrom(...Object.values(members).filter(Number.isInteger));
// Yoga keeps fractions and large numbers apart from the node.
const cells = fc.oneof(fc.integer({ min: -3, max: 30 }), fc.constantFrom(undefined, 0.5, 7.25, 3000));
const length = fc.oneof(cells, fc.constantFrom('33%', '50%', '12.5%'));
const edge = oneOf(enums.Edge);
const SETTERS = {
  setDisplay: [oneOf(enums.Display)],
  setOverflow: [oneOf(enums.Overflow)],
  setPositionType: [oneOf(enums.PositionType)],
  setFlexDirection: [oneOf(enums.FlexDirection)],
  setFlexWrap: [oneOf(enums.Wrap)],
  setJustifyContent: [oneOf(enums.Justify)],
  setAlignContent: [oneOf(enums.Align)],
  setAlignItems: [oneOf(enums.Align)],
  setAlignSelf: [oneOf(enums.Align)],
  setFlexGrow: [fc.nat(2)],
  setFlexShrink: [fc.nat(2)],
  setAspectRatio: [cells],
  setWidth: [length],
  setHeight: [length],
  setFlexBasis: [length],
  setMinWidth: [length],
  setMinHeight: [length],
  setMaxWidth: [length],
  setMaxHeight: [length],
  setPosition: [edge, length],
  setMargin: [edge, cells],
  setBorder: [edge, cells],
  setPadding: [edge, cells],
  setGap: [oneOf(enums.Gutter), cells],
};
const setter = fc.oneof(...Object.entries(SETTERS).map(([name, values]) => fc.tuple(fc.constant(name), ...values)));
const step = fc.record({
  op: fc.constantFrom('box', 'box', 'leaf', 'leaf', 'style', 'style', 'remove', 'move', 'remeasure'),
  at: fc.nat(),
  size: fc.integer({ min: 1, max: 40 }),
  calls: fc.array(setter, { maxLength: 6 }),
});

const read = (node) => [
  ...['Left', 'Top', 'Right', 'Bottom', 'Width', 'Height'].map((name) => node[`getComputed${name}`]()),
  ...['Margin', 'Border', 'Padding'].flatMap((name) => [0, 1, 2, 3].map((side) => node[`getComputed${name}`](side))),
  node.getDisplay(),
  Boolean(node.hasNewLayout()),
];

/** All that Yoga asks and answers in the course of some steps. */
function play(steps, create, auto) {
  const log = [];
  const flatten = (model) => [model, ...(model.children ?? []).flatMap(flatten)];
  const root = { node: create(), children: [] };
  for (const { op, at, size, calls } of steps) {
    const models = flatten(root).filter(({ children }) => op === 'style' || !children === (op === 'remeasure'));
    let model = models[at % models.length];
    if (!model) continue;
    if (op === 'remove') {
      for (const child of model.children.splice(size % 3, 1)) {
        model.node.removeChild(child.node);
        for (const { node } of flatten(child)) node.free();
      }
    } else if (op === 'move') {
      for (const child of model.children.splice(size % 3, 1)) {
        model.node.removeChild(child.node);
        root.children.unshift(child);
        root.node.insertChild(child.node, 0);
      }
    } else if (op === 'remeasure') {
      model.size = size;
      model.node.markDirty();
    } else if (op !== 'style') {
      const measure = (width, mode) => {
        log.push([width, mode]);
        return { width: child.size, height: Math.ceil(child.size / Math.max(1, width || 99)) };
      };
      const child = op === 'leaf' ? { node: create(measure), size } : { node: create(), children: [] };
      const index = size % (model.children.length + 1);
      model.children.splice(index, 0, child);
      model.node.insertChild(child.node, index);
      model = child;
    }
    for (const [name, ...values] of calls)
      model.node[name](...(/^set(Width|Height|FlexBasis)/.test(name) ? [values[0] ?? auto] : values));
    root.node.calculateLayout(size % 5 ? 40 : size, size % 2 ? 20 : undefined);
    for (const { node } of flatten(root)) {
      log.push(read(node));
      node.markLayoutSeen();
    }
  }
  for (const { node } of flatten(root)) node.free();
  return JSON.stringify(log);
}

// Later runs get the nodes that earlier ones have freed.
test('any calls give what they give through the binding of the package', () => {
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), fc.boolean(), (steps, isStock) => {
    const createStock = (measure) => {
      const node = Yoga.Node.create(isStock ? undefined : config);
      node.setMeasureFunc(measure);
      return node;
    };
    expect(play(steps, (measure) => YogaNode.create(isStock, measure), undefined)).toBe(
      play(steps, createStock, 'auto'),
    );
  });
  fc.assert(property, runs(100));
});

test('freed nodes give their memory back, in the pool or beyond it', () => {
  const grow = jest.spyOn(WebAssembly.Memory.prototype, 'grow');
  // Together these would take twice the memory that Yoga starts with.
  for (let round = 0; round < 16; round++) {
    const root = YogaNode.create();
    const rows = Array.from({ length: 2 * MAX_POOLED }, () => YogaNode.create(false, () => ({ width: 1, height: 1 })));
    for (const [index, row] of rows.entries()) root.insertChild(row, index);
    for (const node of [root, ...rows]) node.free();
  }
  expect(grow).not.toHaveBeenCalled();
  grow.mockRestore();
});

test('nodes can be read after the memory has grown', () => {
  const root = YogaNode.create();
  const rows = Array.from({ length: 40_000 }, (_, index) => {
    const row = YogaNode.create(false, () => ({ width: 1, height: 2 }));
    root.insertChild(row, index);
    return row;
  });
  root.calculateLayout(10, undefined);
  expect([rows[1].getComputedTop(), rows.at(-1).getComputedTop()]).toEqual([2, 79_998]);
  for (const node of [root, ...rows]) node.free();
});

test('a call that Yoga refuses throws with its reason', () => {
  expect(() => YogaNode.create().markDirty()).toThrow(
    /^Yoga has failed: Only leaf nodes with custom measure functions/,
  );
});
