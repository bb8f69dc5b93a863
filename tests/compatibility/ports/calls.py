"""Reads cases as JSON, and prints the Python port's results. See calls.mjs."""

import json
import sys

from seedwright import Generator, commit_to


class Caller:
    def __init__(self, seed, source):
        self.rng = Generator(seed, source=source)
        self.cards = None

    def move_to(self, rng):
        self.rng = rng
        return rng.seed

    def hold(self, cards):
        self.cards = cards

    def call(self, name, args):
        rng = self.rng
        methods = {
            'random': rng.random,
            'randomInt': rng.random_int,
            'fork': lambda *labels: self.move_to(rng.fork(*labels)),
            'keep': lambda *labels: self.move_to(rng.keep(*labels)),
            'choose': lambda n: rng.choose(range(n)),
            'weightedChoice': lambda weights: rng.weighted_choice(
                range(len(weights)), weights),
            'sample': lambda n, k: rng.sample(range(n), k),
            'shuffle': lambda n: rng.shuffle(range(n)),
            'deck': lambda n: self.hold(rng.deck(range(n))),
            'pile': lambda n: self.hold(rng.pile(range(n))),
            'deal': lambda count: [self.cards.next() for _ in range(count)],
            'roll': rng.roll,
            'commitTo': commit_to,
        }
        return methods[name](*args)


def results_of(case):
    caller = Caller(case['seed'], case['source'])
    return [caller.call(name, args) for name, args, *_ in case['calls']]


def read_integer(text):
    """JSON writes a float such as 1e20 with no point."""
    return int(text) if abs(int(text)) < 2**53 else float(text)


cases = json.load(sys.stdin.buffer, parse_int=read_integer)
print(json.dumps([results_of(case) for case in cases]))
