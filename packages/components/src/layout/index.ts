export { Accordion, type AccordionItem, type AccordionProps } from './accordion.js';
export { Divider, type DividerProps } from './divider.js';
export { Grid, GridItem, type GridItemProps, type GridProps } from './grid/grid.js';
export type { GridTrack } from './grid/grid-tracks.js';
export { Panel, type PanelProps } from './panel.js';
export { ScrollView, type ScrollViewProps } from './scroll-view/scroll-view.js';
export { Splitter, type SplitterProps } from './splitter.js';
export { type TabItem, Tabs, type TabsProps } from './tabs.js';
