import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { useEffect } from 'react';
import { useCommand } from 'tessera-tui';
import * as ui from 'tessera-tui/components';
import { idOf, name } from './ids.js';

/** Labels repeat, so that only the id or the value tells items apart. */
const namesakes = (ids) => ids.map((id) => ({ id, value: id, label: `namesake ${id % 2}` }));
const options = (ids) => ids.map((id) => ({ value: id, label: name(id) }));
const sections = (ids) => ids.map((id) => ({ value: name(id), content: undefined }));
const listProps = { renderItem: ({ id }) => name(id) };

/** The callbacks that a widget has, which all report the id of an item. */
const handlers = (app, toId, names = ['onHighlight', 'onSelect', 'onActivate']) =>
  Object.fromEntries(names.map((prop) => [prop, (item) => app[prop](item === undefined ? undefined : toId(item))]));
const byId = ({ id }) => id;
const byValue = ({ value }) => value;

const ARROWS = ['down', 'down', 'down', 'up', 'pagedown', 'pageup'];
const VERTICAL = [...ARROWS, 'home', 'end'];
const CHECKING = [...VERTICAL, 'space', 'space', 'space', 'shift+down', 'shift+down', 'shift+up', 'ctrl+a'];

function Command({ id, run }) {
  useCommand({ id: `run.${id}`, label: name(id), run: () => run(id) });
  return null;
}

function Asker({ ask }) {
  const dialog = ui.useDialog();
  useEffect(() => void ask(dialog), []);
  return null;
}

/**
 * - `render(ids, app)` is called again for each change of the data, and `start` makes what lasts for a run.
 * - `opens` are the keys that open it. `closes` says that Enter or a click is the end of it.
 * - `isRanked`: until the user has moved it, or once its item has gone, the highlight is on the first item.
 * - `scrolls: false` is for those that show all their items or only some of a row.
 */
export const COLLECTIONS = {
  List: {
    keys: VERTICAL,
    render: (ids, app) => (
      <ui.List autoFocus items={namesakes(ids)} getKey={byId} {...listProps} {...handlers(app, byId)} />
    ),
  },
  'List of a source, with items of several rows': {
    keys: VERTICAL,
    render: (ids, app) => (
      <ui.List
        autoFocus
        count={ids.length}
        getItem={(index) => ({ id: ids[index], label: name(ids[index]), description: ids[index] % 3 ? '' : 'more' })}
        getKey={byId}
        {...handlers(app, byId)}
      />
    ),
  },
  Table: {
    keys: [...VERTICAL, 'shift+down'],
    render: (ids, app) => (
      <ui.Table
        autoFocus
        rows={namesakes(ids)}
        getKey={byId}
        columns={[{ key: 'id', align: 'left', format: ({ id }) => name(id) }]}
        {...handlers(app, byId)}
      />
    ),
  },
  'Table with checks, and wrapped, frozen and resizable columns': {
    keys: [...CHECKING, 'right', 'right', 'left', '>'],
    render: (ids, app) => (
      <ui.Table
        autoFocus
        resizable
        frozenColumns={1}
        rows={namesakes(ids)}
        getKey={byId}
        columns={[
          { key: 'id', align: 'left', format: ({ id }) => name(id), resizable: false },
          { key: 'label', wrap: true, format: ({ id }) => 'some words '.repeat(id % 3) },
        ]}
        onCheckedChange={app.onCheck}
        {...handlers(app, byId)}
      />
    ),
  },
  'filtered Table': {
    keys: VERTICAL,
    order: (ids) => ids.filter((id) => id % 2 === 0),
    render: (ids, app) => (
      <ui.Table
        autoFocus
        filterable
        filter="even"
        rows={namesakes(ids)}
        getKey={byId}
        columns={[{ key: 'id', align: 'left', format: ({ id }) => `${name(id)} ${id % 2 ? 'odd' : 'even'}` }]}
        {...handlers(app, byId)}
      />
    ),
  },
  'sorted Table': {
    keys: VERTICAL,
    isRanked: 'at first',
    order: (ids) => ids.toSorted((a, b) => b - a),
    render: (ids, app) => (
      <ui.Table
        autoFocus
        rows={namesakes(ids)}
        getKey={byId}
        sort={{ key: 'id', direction: 'descending' }}
        columns={[{ key: 'id', align: 'left', format: ({ id }) => name(id) }]}
        {...handlers(app, byId)}
      />
    ),
  },
  'List with several checked': {
    keys: CHECKING,
    render: (ids, app) => (
      <ui.List
        autoFocus
        items={namesakes(ids)}
        getKey={byId}
        {...listProps}
        {...handlers(app, byId)}
        onCheckedChange={app.onCheck}
      />
    ),
  },
  'Tree with several checked': {
    keys: CHECKING,
    render: (ids, app) => (
      <ui.Tree
        autoFocus
        items={ids.map((id) => ({ id: `${id}`, label: name(id) }))}
        onCheckedChange={(paths) => app.onCheck(paths.map(Number))}
        {...handlers(app, ({ id }) => Number(id))}
      />
    ),
  },
  Inspector: {
    keys: VERTICAL,
    render: (ids, app) => (
      <ui.Inspector autoFocus data={Object.fromEntries(ids.map((id) => [name(id), id]))} {...handlers(app, byValue)} />
    ),
  },
  Tree: {
    keys: [...VERTICAL, 'right'],
    render: (ids, app) => (
      <ui.Tree
        autoFocus
        items={ids.map((id) => ({ id: `${id}`, label: name(id) }))}
        {...handlers(app, ({ id }) => Number(id))}
      />
    ),
  },
  FileTree: {
    keys: VERTICAL,
    order: (ids) => ids.toSorted((a, b) => a - b),
    start: () => mkdtempSync(join(tmpdir(), 'tessera-model-')),
    end: (root) => rmSync(root, { recursive: true }),
    render(ids, app, root) {
      const names = ids.map((id) => `${name(id)}.`);
      const old = readdirSync(root);
      for (const file of old) if (!names.includes(file)) rmSync(join(root, file));
      for (const file of names) if (!old.includes(file)) writeFileSync(join(root, file), '');
      return (
        <ui.FileTree
          autoFocus
          root={root}
          reloadKey={ids}
          gitStatus={false}
          {...handlers(app, (entry) => idOf(entry.name))}
        />
      );
    },
    isBusy: () => process.getActiveResourcesInfo().some((kind) => kind.startsWith('FSReq') || kind === 'CloseReq'),
  },
  Select: {
    keys: VERTICAL,
    opens: ['enter'],
    closes: true,
    render: (ids, app) => (
      <ui.Select
        autoFocus
        options={namesakes(ids)}
        listProps={listProps}
        maxRows={4}
        onChange={app.onActivate}
        {...handlers(app, byValue, ['onHighlight'])}
      />
    ),
  },
  MultiSelect: {
    keys: VERTICAL,
    opens: ['enter'],
    enter: 'space',
    render: (ids, app) => (
      <ui.MultiSelect
        autoFocus
        options={namesakes(ids)}
        listProps={listProps}
        maxRows={4}
        value={[]}
        onChange={([id]) => app.onActivate(id)}
        {...handlers(app, byValue, ['onHighlight'])}
      />
    ),
  },
  ContextMenu: {
    keys: VERTICAL,
    render: (ids, app) => (
      <ui.ContextMenu
        open
        anchor={{ x: 0, y: 0 }}
        items={namesakes(ids)}
        listProps={listProps}
        maxRows={4}
        {...handlers(app, byId, ['onHighlight', 'onActivate'])}
      />
    ),
  },
  MenuBar: {
    keys: VERTICAL,
    render: (ids, app) => (
      <ui.MenuBar
        open="Menu"
        items={[{ label: 'Menu', submenu: namesakes(ids) }]}
        listProps={listProps}
        maxRows={4}
        {...handlers(app, byId, ['onHighlight', 'onActivate'])}
      />
    ),
  },
  RadioGroup: {
    keys: ['down', 'up', 'home', 'end'],
    enter: false,
    scrolls: false,
    most: 8,
    // A chosen value stays chosen while no option has it.
    returnsToChoice: true,
    render: (ids, app) => (
      <ui.RadioGroup
        autoFocus
        options={options(ids)}
        onChange={app.onSelect}
        {...handlers(app, byValue, ['onHighlight'])}
      />
    ),
  },
  GridSelector: {
    keys: [...VERTICAL, 'left', 'right'],
    isGrid: true,
    render: (ids, app) => (
      <ui.GridSelector
        autoFocus
        maxHeight={4}
        options={options(ids)}
        value={null}
        onChange={app.onActivate}
        {...handlers(app, byValue, ['onHighlight', 'onSelect'])}
      />
    ),
  },
  SearchPalette: {
    keys: ARROWS,
    isRanked: true,
    render: (ids, app) => (
      <ui.SearchPalette autoFocus items={namesakes(ids)} getKey={byId} {...listProps} {...handlers(app, byId)} />
    ),
  },
  CommandPalette: {
    keys: ARROWS,
    isRanked: true,
    closes: true,
    scrolls: false,
    opens: ['ctrl+p'],
    order: () => undefined,
    render: (ids, app) => (
      <>
        {ids.map((id) => (
          <Command key={id} id={id} run={app.onActivate} />
        ))}
        <ui.CommandPalette searchProps={handlers(app, ({ label }) => idOf(label), ['onHighlight', 'onSelect'])} />
      </>
    ),
  },
  'select dialog': {
    keys: VERTICAL,
    closes: true,
    isFixed: true,
    render: (ids, app) => (
      <Asker
        ask={(dialog) =>
          dialog
            .select('', options(ids), { maxRows: 4, ...handlers(app, byValue, ['onHighlight']) })
            .then(app.onActivate)
        }
      />
    ),
  },
  'autocomplete dialog': {
    keys: ARROWS,
    closes: true,
    isFixed: true,
    render: (ids, app) => (
      <Asker
        ask={(dialog) =>
          dialog
            .autocomplete('', () => options(ids), { maxRows: 3, ...handlers(app, byValue, ['onHighlight']) })
            .then(app.onActivate)
        }
      />
    ),
  },
  Tabs: {
    keys: ['right', 'right', 'left', 'home', 'end'],
    enter: false,
    scrolls: false,
    render: (ids, app) => (
      <ui.Tabs
        autoFocus
        items={sections(ids)}
        onChange={(value) => app.onSelect(idOf(value))}
        {...handlers(app, ({ value }) => idOf(value), ['onHighlight'])}
      />
    ),
  },
  Accordion: {
    keys: ['down', 'down', 'up', 'home', 'end'],
    scrolls: false,
    most: 8,
    least: 1,
    render: (ids, app) => (
      <ui.Accordion
        autoFocus
        items={sections(ids)}
        value={[]}
        onChange={([value]) => app.onActivate(idOf(value))}
        {...handlers(app, ({ value }) => idOf(value), ['onHighlight'])}
      />
    ),
  },
  LogView: {
    keys: ['up', 'up', 'pageup', 'home'],
    follows: true,
    isFixed: true,
    start(ids) {
      const buffer = new ui.LogBuffer();
      for (const id of ids) buffer.push(name(id));
      return buffer;
    },
    render: (_, app, buffer) => (
      <ui.LogView autoFocus buffer={buffer} {...handlers(app, ({ message }) => idOf(message))} />
    ),
  },
};
