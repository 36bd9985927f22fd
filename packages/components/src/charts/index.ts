export { Chart, type ChartProps } from './chart/chart.js';
export type { ChartAxis, ChartSeries, ChartThreshold, ChartViewport } from './chart/chart-types.js';
export { Heatmap, type HeatmapProps } from './heatmap/heatmap.js';
export { Sparkline, type SparklineProps } from './sparkline/sparkline.js';
