export { Chart, type ChartProps } from './chart.js';
export type { ChartAxis, ChartSeries, ChartThreshold, ChartViewport } from './chart-types.js';
export { Heatmap, type HeatmapProps } from './heatmap.js';
export { Sparkline, type SparklineProps } from './sparkline.js';
