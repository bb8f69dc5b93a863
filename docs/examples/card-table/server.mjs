// A table for two. The server commits to a secret, and each player to a nonce. Only then are the nonces shown. The table
// deals hidden hands, takes a bet from each player, and at last reveals the secret.

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Generator } from 'seedwright';
import { chacha20, commitTo, secretSeed } from 'seedwright/secure';

const SEATS = 2;
const STEPS = ['join', 'commit', 'nonce', 'bet', 'reveal'];
const MAX_BODY = 1000;

const isHex = (text, length) => typeof text === 'string' && text.length === length && /^[\da-f]+$/.test(text);

/** Cards are numbers from 0 to 51. Each is one `randomInt` among those left. */
export function deal(secret, nonces) {
  const rng = new Generator(secret, { source: chacha20 }).fork('hand', 1, ...nonces);
  const cards = Array.from({ length: 52 }, (_, card) => card);
  return nonces.map(() => rng.repeat(5, () => cards.splice(rng.randomInt(cards.length), 1)[0]));
}

/** Takes one value from each seat, and gives all of them to each once the last is in. */
class Round {
  values = new Map();
  complete = new Promise((resolve) => (this.finish = resolve));

  get isOver() {
    return this.values.size === SEATS;
  }

  take(seat, value) {
    // A player who could send again would pick the better of two deals.
    if (this.values.has(seat)) throw new Error('You have already sent that');
    this.values.set(seat, value);
    if (this.isOver) this.finish(Array.from({ length: SEATS }, (_, each) => this.values.get(each)));
    return this.complete;
  }
}

class Table {
  #secret = secretSeed();
  #hands = null;
  #tokens = [];
  #promises = new Round();
  #nonces = new Round();
  #bets = new Round();

  constructor(dealer) {
    this.dealer = dealer;
  }

  join() {
    if (this.#tokens.length === SEATS) throw new Error('The table is full');
    const token = randomUUID();
    return { seat: this.#tokens.push(token) - 1, token, commitment: commitTo(this.#secret) };
  }

  /** A player who saw the other's nonce first, and knew the secret, could try nonces until the deal was good. */
  async commit({ token, promise }) {
    if (!isHex(promise, 64)) throw new Error('A promise is the SHA-256 of a nonce, in 64 hexadecimal digits');
    return { promises: await this.#promises.take(this.#seatOf(token), promise) };
  }

  async nonce({ token, nonce }) {
    if (!isHex(nonce, 32)) throw new Error('A nonce is 32 hexadecimal digits');
    const seat = this.#seatOf(token);
    if (!this.#promises.isOver) throw new Error('Not every player has committed');
    if (commitTo(nonce) !== this.#promises.values.get(seat)) throw new Error('That is not the nonce that you promised');
    const nonces = await this.#nonces.take(seat, nonce);
    this.#hands ??= this.dealer(this.#secret, nonces);
    return { nonces, hand: this.#hands[seat] };
  }

  async bet({ token, bet }) {
    if (!this.#hands) throw new Error('The cards have not been dealt');
    if (bet !== 'stay' && bet !== 'fold') throw new Error('A bet is stay or fold');
    return { bets: await this.#bets.take(this.#seatOf(token), bet) };
  }

  reveal() {
    if (!this.#bets.isOver) throw new Error('The hand is not over');
    return { secret: this.#secret, hands: this.#hands };
  }

  #seatOf(token) {
    if (!this.#tokens.includes(token)) throw new Error('Join first');
    return this.#tokens.indexOf(token);
  }
}

async function bodyOf(request) {
  let text = '';
  for await (const chunk of request) {
    text += chunk;
    if (text.length > MAX_BODY) throw new Error('The message is too long');
  }
  return JSON.parse(text);
}

/** `dealer` is there to try a server that cheats. */
export async function openTable(dealer = deal) {
  const table = new Table(dealer);
  const server = createServer(async (request, response) => {
    const step = request.url.slice(1);
    try {
      if (!STEPS.includes(step)) throw new Error('There is no such step');
      response.end(JSON.stringify(await table[step](await bodyOf(request))));
    } catch (error) {
      response.writeHead(400).end(JSON.stringify({ error: error.message }));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
