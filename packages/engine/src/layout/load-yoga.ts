// The tests of the source run this file. The build has a loader without the await: see scripts/steps/inlined.mjs.
import { loadYoga, type Yoga } from 'yoga-layout/load';

const loaded = await loadYoga();

/** In the build, the first call compiles Yoga. */
export const yogaLibrary = (): Yoga => loaded;
