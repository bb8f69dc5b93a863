import { rmSync } from 'node:fs';
import { scratch } from './workspace';

export default function cleanUp() {
  rmSync(scratch(), { recursive: true, force: true });
}
