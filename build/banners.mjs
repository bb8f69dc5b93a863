// The licence notices at the head of each file that includes other people's code.

import { dependencies, devDependencies, read, require, version } from './project.mjs';

const OWN_NOTICE = `/*! seedwright ${version} | MIT licence | Copyright (c) 2026 The seedwright authors`;

export const OWN_BANNER = `${OWN_NOTICE} */`;

/** For an entry point that has these packages built in. */
export function bannerWith(...packages) {
  const notice = (name) =>
    `Includes ${name} ${devDependencies[name]}:\n\n${read(`node_modules/${name}/LICENSE`).trim()}`;
  return `${[OWN_NOTICE, ...packages.map(notice)].join('\n\n')}\n*/`;
}

/** Neither dependency has a licence file, so their notices are taken from where they do keep them. */
export function licenceBanner() {
  const twister = read(require.resolve('mersenne-twister')).match(/Copyright \(C\) 1997[^]*?(?=\s*Any feedback)/);
  const murmur = read(require.resolve('murmurhash/README.md')).match(/Copyright \(c\)[^]*/);
  return [
    OWN_NOTICE,
    `Includes mersenne-twister ${dependencies['mersenne-twister']} (MIT licence), by Sean McCullough, from MT19937:`,
    twister[0].replace(/^ +/gm, ''),
    `Includes murmurhash ${dependencies.murmurhash} (MIT licence):`,
    `${murmur[0].trim()}\n*/`,
  ].join('\n\n');
}
