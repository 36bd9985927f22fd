import { loadYoga } from 'yoga-layout/load';

export const Yoga = await loadYoga();
