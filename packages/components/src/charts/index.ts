export { Chart } from './chart/chart.js';
export type { ChartProps } from './chart/chart-props.js';
export type { ChartAxis, ChartSeries, ChartThreshold, ChartViewport } from './chart/chart-types.js';
export { Heatmap, type HeatmapProps } from './heatmap/heatmap.js';
export { Histogram, type HistogramProps } from './histogram/histogram.js';
export { Sparkline, type SparklineProps } from './sparkline/sparkline.js';
