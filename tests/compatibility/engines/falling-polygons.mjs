/** A Matter.js scene in which thirty polygons fall into a box. */
export function fallingPolygons({ Bodies, Composite, Engine }, rng) {
  const polygons = rng.repeat(30, (_, i) =>
    Bodies.polygon(rng.uniform(100, 300), -40 * i, rng.randomInt(3, 9), rng.uniform(10, 30), {
      angle: rng.uniform(0, 6),
    }),
  );
  const walls = [
    [200, 400, 500, 40],
    [0, 0, 40, 800],
    [400, 0, 40, 800],
  ].map((box) => Bodies.rectangle(...box, { isStatic: true }));
  const engine = Engine.create();
  Composite.add(engine.world, [...walls, ...polygons]);
  return {
    step: () => void Engine.update(engine, 16),
    places: () => polygons.map(({ position, angle }) => [position.x, position.y, angle]),
  };
}
