export type { ImageSource } from './image/decode/open-image.js';
export type { ImageFit } from './image/fit.js';
export { Image, type ImageProps } from './image/image.js';
export type { ImageProtocol } from './image/protocols/detect.js';
export type { RgbaFrame } from './pixels/rgba-frame.js';
