// Evenly spread points. None uses rejection, so each takes a fixed number of draws.

import { frozenPow } from '../support/frozen-math/pow';
import { frozenCos, frozenSin } from '../support/frozen-math/trigonometry';
import type { BaseSource } from '../sources/base-source';

export function pointOnCircle(source: BaseSource, radius: number): [number, number] {
  const angle = 2 * Math.PI * source.float();
  return [radius * frozenCos(angle) + 0, radius * frozenSin(angle) + 0];
}

/** Area grows with the square of the distance, so it is the square that is uniform. */
export function pointInCircle(source: BaseSource, radius: number, inner: number): [number, number] {
  const hole = inner && (inner / radius) * (inner / radius);
  return pointOnCircle(source, radius * Math.sqrt(hole + (1 - hole) * source.float()));
}

/** Archimedes: slices of a sphere that are equally thick have equal areas. */
export function pointOnSphere(source: BaseSource, radius: number): [number, number, number] {
  const height = 2 * source.float() - 1;
  const [x, y] = pointOnCircle(source, radius * Math.sqrt((1 - height) * (1 + height)));
  return [x, y, radius * height + 0];
}

export function pointInSphere(source: BaseSource, radius: number): [number, number, number] {
  return pointOnSphere(source, radius * frozenPow(source.float(), 1 / 3));
}
