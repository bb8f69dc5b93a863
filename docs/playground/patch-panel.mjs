import { Run } from 'seedwright';
import { byId, checkFilled, element, showingErrors } from './dom.mjs';

const RELEASED = ['Strike', 'Defend', 'Bash', 'Zap', 'Dodge'];

const buildWith = (cards) => (rng) => ({ cards: rng.fork('cards').deck(cards) });
const listed = (items) => items.join(', ') || 'nothing';

export function showPatch({ seed, source, patch }) {
  byId('patch-steps').replaceChildren();
  showingErrors('patch-error', () => {
    const run = new Run(seed, buildWith(RELEASED), { source });
    const dealt = run.parts.cards.next(2);
    const saved = JSON.stringify(run);
    const patched = patch
      .split(/[,;\t\n]/)
      .map((card) => card.trim())
      .filter(Boolean);
    checkFilled(patched.join(''), 'Type at least one card, such as Strike.');
    const { parts, changes } = Run.from(saved, buildWith(patched));
    const steps = [
      `The deck is ${listed(RELEASED)}. The player draws ${listed(dealt)}, and saves.`,
      `Without the patch, the rest of the round is ${listed(run.parts.cards.next(3))}.`,
      `The patch has ${listed(changes.map(({ change, item }) => `${change} ${item}`))}.`,
      `With it, the rest of the round is ${listed(parts.cards.next(parts.cards.remaining))}.`,
    ];
    byId('patch-steps').append(...steps.map((step) => element('li', {}, step)));
  });
}
