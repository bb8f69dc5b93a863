// Plays one hand at an honest table, and one at each of two that cheat. Each player checks the deal afterwards.

import { houseSeat, swapCard } from './cheats.mjs';
import { faultIn } from './checker.mjs';
import { play } from './client.mjs';
import { deal, openTable } from './server.mjs';

const nameOf = (card) => '23456789TJQKA'[card % 13] + '♣♦♥♠'[Math.floor(card / 13)];

for (const [title, dealer] of [
  ['An honest table', deal],
  ['A table that swaps a card', swapCard],
  ['A table whose house seat picks its nonce last', houseSeat],
]) {
  const table = await openTable(dealer);
  const records = await Promise.all([play(table.url), play(table.url)]).finally(table.close);
  console.log(`${title}, committed to ${records[0].commitment}`);
  for (const record of records.sort((a, b) => a.seat - b.seat)) {
    const { seat, hand, bets } = record;
    console.log(
      `  Seat ${seat}: ${hand.map(nameOf).join(' ')}, ${bets[seat]}. ${faultIn(record) ?? 'The deal was fair'}.`,
    );
  }
}
