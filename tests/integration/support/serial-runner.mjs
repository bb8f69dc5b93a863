import TestRunner from 'jest-runner';

/** Runs its project's files one at a time, with no other test beside them. */
export default class SerialRunner extends TestRunner {
  isSerial = true;
}
