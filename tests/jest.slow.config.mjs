// The tests that the main configuration leaves out for being slow.

import main from '../jest.config.mjs';

export default { ...main, rootDir: '..', testMatch: main.testPathIgnorePatterns, testPathIgnorePatterns: [] };
