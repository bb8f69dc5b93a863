import { execFileSync } from 'node:child_process';
import { ROOT, read } from './snippets';

const node = (...args) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });

/** Runs code beside an open table, and gives what it returns. */
function atTable(code, dealer = '') {
  const script = `
    import { commitTo } from 'seedwright/secure';
    import { houseSeat } from './docs/examples/card-table/cheats.mjs';
    import { faultIn } from './docs/examples/card-table/checker.mjs';
    import { play } from './docs/examples/card-table/client.mjs';
    import { openTable } from './docs/examples/card-table/server.mjs';
    const { url, close } = await openTable(${dealer});
    const post = async (step, body = {}) => (await fetch(url + '/' + step, { method: 'POST', body: JSON.stringify(body) })).json();
    console.log(JSON.stringify(await (async () => { ${code} })().finally(close)));`;
  return JSON.parse(node('--input-type=module', '-e', script));
}

test('the checker, on node:crypto alone, passes an honest deal and catches each cheat', () => {
  expect(read('docs/examples/card-table/checker.mjs').match(/(?<=from )'.*'/g)).toEqual(["'node:crypto'"]);
  const verdicts = node('docs/examples/card-table/main.mjs').match(/(?<=(stay|fold)\. ).*/g);
  expect(verdicts).toEqual([
    'The deal was fair.',
    'The deal was fair.',
    'A hand that was shown is not the one that the secret deals.',
    'My hand is not the one that the secret deals.',
    'My nonce was not used as agreed.',
    'The nonce of seat 0 is not the one that it promised.',
  ]);
});

test('a server and a player who collude get their aces, and only the promise gives them away', () => {
  const { hands, fault, faultByLatePromise } = atTable(
    `const honest = (await Promise.all([play(url), play(url)])).find(({ seat }) => seat === 1);
    const late = { ...honest, promises: honest.nonces.map((nonce) => commitTo(nonce)) };
    return { hands: honest.hands, fault: faultIn(honest), faultByLatePromise: faultIn(late) };`,
    'houseSeat',
  );
  expect(hands[0].filter((card) => card % 13 === 12).length).toBeGreaterThanOrEqual(3);
  expect([fault, faultByLatePromise]).toEqual(['The nonce of seat 0 is not the one that it promised', null]);
});

test("it catches another secret, and a nonce that is not the player's", () => {
  const faults = atTable(`
    const [record] = await Promise.all([play(url), play(url)]);
    return [{ secret: record.secret + '0' }, { nonce: '0' }].map((change) => faultIn({ ...record, ...change }));`);
  expect(faults).toEqual([expect.stringContaining('committed to'), expect.stringContaining('nonce')]);
});

test("no message before the reveal holds the secret or the other player's hand", () => {
  for (const { messages, seat, secret, hands } of atTable('return Promise.all([play(url), play(url)]);')) {
    const before = messages.slice(0, -1);
    expect(JSON.stringify(before)).not.toContain(secret);
    // Exactly these, so that nothing can ride along under another name.
    expect(before).toEqual([
      { seat, token: expect.stringMatching(/^[\da-f-]{36}$/), commitment: expect.stringMatching(/^[\da-f]{64}$/) },
      { promises: Array(2).fill(expect.stringMatching(/^[\da-f]{64}$/)) },
      { nonces: Array(2).fill(expect.stringMatching(/^[\da-f]{32}$/)), hand: hands[seat] },
      { bets: Array(2).fill(expect.stringMatching(/^(stay|fold)$/)) },
    ]);
  }
});

test('the table reveals nothing early, and deals once', () => {
  const errors = atTable(`
    const tokens = [(await post('join')).token, (await post('join')).token];
    const nonce = '0'.repeat(32);
    const early = await post('nonce', { token: tokens[0], nonce });
    await Promise.all(tokens.map((token) => post('commit', { token, promise: commitTo(nonce) })));
    const changed = await post('nonce', { token: tokens[0], nonce: '1'.repeat(32) });
    await Promise.all(tokens.map((token) => post('nonce', { token, nonce })));
    return [early, changed, await post('reveal'), await post('nonce', { token: tokens[0], nonce }), await post('nonce', { nonce }), await post('join')];`);
  expect(errors.map(({ error }) => error)).toEqual([
    'Not every player has committed',
    'That is not the nonce that you promised',
    'The hand is not over',
    'You have already sent that',
    'Join first',
    'The table is full',
  ]);
});
