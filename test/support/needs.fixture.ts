import { needs } from './needs.js';

test('has what it needs', () => needs('node'));

test('lacks a program', () => needs('node', 'no-such-program'));

describe('a group', () => {
  beforeAll(() => needs('no-such-program', 'nor-this'));
  test('lacks two', () => expect('it').toBe('not run'));
});
