import main, { ON_REAL_TIMERS } from './jest.config.mjs';

export default { ...main, testMatch: ON_REAL_TIMERS, testPathIgnorePatterns: [], maxWorkers: 1 };
