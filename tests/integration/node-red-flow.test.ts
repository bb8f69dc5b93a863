import { startNodeRed } from './support/node-red';
import { sleep, until } from './support/workspace';

/** Only the original node's settings, with numbers as its editor stores them. */
const ORIGINAL = {
  name: '',
  controlTopic: 'control',
  startCmd: 'start',
  stopCmd: 'stop',
  distribution: 'uniform',
  expMeanInterval: '1',
  minInterval: '0.02',
  maxInterval: '0.04',
  gaussMeanInterval: '1',
  stdDev: '1',
  outputTopic: 'tick',
  outputPayload: '{"list":[1]}',
  outputPayloadType: 'json',
  maxEventCount: '',
};

const RECORD = `global.get('log').events.push(RED.util.cloneMessage(msg)); msg.payload.list?.push(2); msg.topic = 'changed'; msg.extra = 1;`;

/** The node, with HTTP endpoints that pass messages to it and hand over what it has sent since the last look. */
function flowWith(settings) {
  const script = (id, func, wires, more) => ({ id, type: 'function', func, outputs: wires.length, wires, ...more });
  const nodes = [
    { id: 'subject', type: 'event', ...settings, wires: [['record']] },
    script('record', RECORD, [], { initialize: `global.set('log', global.get('log') ?? { events: [] })` }),
    { id: 'watch', type: 'status', scope: ['subject'], wires: [['note']] },
    script('note', `global.get('log').status = msg.status`, []),
    { id: 'send', type: 'http in', method: 'post', url: '/send', wires: [['unwrap']] },
    script('unwrap', 'return [msg.payload, msg]', [['subject'], ['reply']]),
    { id: 'look', type: 'http in', method: 'get', url: '/look', wires: [['read']] },
    script(
      'read',
      `const log = global.get('log'); msg.payload = { status: log.status, events: log.events.splice(0) }; return msg`,
      [['reply']],
    ),
    { id: 'reply', type: 'http response' },
  ];
  return [{ id: 'tab', type: 'tab' }, ...nodes.map((node) => ({ z: 'tab', x: 100, y: 100, ...node }))];
}

let red;
beforeAll(async () => (red = await startNodeRed('flow')));
afterAll(() => red?.stop());

const look = () => red.request('look');
const control = (payload) => red.request('send', { topic: 'control', payload });
const statusOf = (fill) =>
  until(async () => [(await look()).status].find((status) => status?.fill === fill), `a ${fill} status`);

async function deploy(settings) {
  await red.deploy(flowWith(settings));
  await look();
}

async function nextEvents(n) {
  const events = [];
  await until(async () => events.push(...(await look()).events) >= n, `${n} events`);
  return events;
}

async function expectSilence() {
  await sleep(200);
  expect((await look()).events).toEqual([]);
}

test('start gives fresh messages with count and delay, and stop ends them', async () => {
  await deploy(ORIGINAL);
  await expectSilence();
  await control('start');
  (await nextEvents(5)).forEach((event, count) => {
    expect(event).toEqual({
      _msgid: expect.any(String),
      topic: 'tick',
      payload: { list: [1] },
      count,
      delay: expect.any(Number),
    });
    expect(Math.abs(event.delay - 0.03)).toBeLessThanOrEqual(0.01);
  });
  expect(await statusOf('green')).toMatchObject({ shape: 'dot', text: expect.stringMatching(/^0\.0[234]\d* s$/) });
  await control('stop');
  expect(await statusOf('red')).toMatchObject({ shape: 'ring' });
  await expectSilence();
});

test('any other payload toggles, and each start counts from 0', async () => {
  await deploy(ORIGINAL);
  for (const payload of ['go', undefined]) {
    await control(payload);
    expect((await nextEvents(2))[0].count).toBe(0);
    await control(payload);
    await statusOf('red');
    await expectSilence();
  }
});

test('it stops at the event limit', async () => {
  await deploy({ ...ORIGINAL, maxEventCount: '3' });
  await control('start');
  expect((await nextEvents(3)).map(({ count }) => count)).toEqual([0, 1, 2]);
  await statusOf('red');
  await expectSilence();
});

test("a redeploy ends the old node's timer", async () => {
  await deploy(ORIGINAL);
  await control('start');
  await nextEvents(2);
  await deploy(ORIGINAL);
  await expectSilence();
});

test('two deploys with one seed give the same delays', async () => {
  const runs = [];
  for (const seed of ['monday', 'monday', 'tuesday']) {
    await red.deploy(flowWith({ ...ORIGINAL, seed, autoStart: true, maxEventCount: 4 }));
    runs.push((await nextEvents(4)).map(({ delay }) => delay));
  }
  expect(runs[1]).toEqual(runs[0]);
  expect(runs[2]).not.toEqual(runs[0]);
});

test('the example flow is offered and deploys, the icon is served, and nothing has logged an error', async () => {
  const example = await red.request('library/examples/flows/seedwright/Random events');
  await red.deploy(example);
  expect(example.map(({ type }) => type)).toContain('event');
  expect((await red.request('icons')).seedwright).toEqual(['seedwright-event.svg']);
  expect(red.output()).not.toMatch(/\[error\]|\[event:|missing types/);
});
