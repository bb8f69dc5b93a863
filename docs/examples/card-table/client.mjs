import { createHash, randomBytes } from 'node:crypto';

/** Plays one hand, and gives all that this player sent and was told. */
export async function play(url) {
  const messages = [];
  async function send(step, body = {}) {
    const response = await fetch(`${url}/${step}`, { method: 'POST', body: JSON.stringify(body) });
    const message = await response.json();
    if (!response.ok) throw new Error(message.error);
    messages.push(message);
    return message;
  }

  const { seat, token, commitment } = await send('join');
  const nonce = randomBytes(16).toString('hex');
  const promise = createHash('sha256').update(nonce).digest('hex');
  // The nonce is shown only once the server and every player are bound, so that nobody can steer the deal.
  const { promises } = await send('commit', { token, promise });
  const { nonces, hand } = await send('nonce', { token, nonce });
  const { bets } = await send('bet', { token, bet: hand.some((card) => card % 13 >= 10) ? 'stay' : 'fold' });
  const { secret, hands } = await send('reveal');
  return { seat, commitment, promises, nonce, nonces, hand, bets, secret, hands, messages };
}
