"""Seedwright's seeded random numbers, as ../porting.md specifies them.

>>> rng = Generator('flying panda', source='xoshiro128')
>>> rng.random_int(1, 7)
1
>>> rng.fork('map').random_int(100)
44

A call that might not match the JavaScript library raises a TypeError or a
ValueError, and draws nothing.
"""

from __future__ import annotations

import hashlib
import hmac
import itertools
import math
import re
import struct
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Generic, TypeVar, Union

__all__ = ['Deck', 'Generator', 'Pile', 'commit_to']

T = TypeVar('T')
Seed = Union[str, int, float]

_WORD = 0xffffffff
_MAX_SAFE = 2**53 - 1  # Past this, JavaScript's numbers skip integers.
_MAX_DICE = 10_000
# A key is bytes on every source. Four words are held high byte first, so
# that bytes.hex() is the page's hex(key).
_ROOT_KEY = bytes.fromhex('243f6a88 85a308d3 13198a2e 03707344')
_TERM = r'(?:(?:[1-9][0-9]*)?d[1-9][0-9]*|[1-9][0-9]*|0)'
_PLAIN_DICE = re.compile(rf' *{_TERM}(?: *[+-] *{_TERM})* *')


def _float_text(number: float) -> str:
    """JavaScript's String(number): ECMA-262's Number::toString."""
    if not math.isfinite(number):
        raise ValueError('a seed or label must be finite')
    if number == 0:
        return '0'
    if number < 0:
        return '-' + _float_text(-number)
    # Both languages pick the same shortest digits, in different layouts.
    shortest = Decimal(float.__repr__(number))
    digits = ''.join(map(str, shortest.as_tuple().digits)).rstrip('0')
    exponent = shortest.adjusted()
    if not -7 < exponent < 21:
        mantissa = f'{digits[0]}.{digits[1:]}'.rstrip('.')
        return f'{mantissa}e{exponent:+d}'
    if exponent < 0:
        return '0.' + '0' * (-exponent - 1) + digits
    whole = digits[:exponent + 1].ljust(exponent + 1, '0')
    return f'{whole}.{digits[exponent + 1:]}'.rstrip('.')


def _has_known_nfc(character: str) -> bool:
    """Whether a newer Unicode than Python's would normalize it alike."""
    code = ord(character)
    is_assigned = unicodedata.category(character) != 'Cn'
    is_emoji = 0x1f300 <= code <= 0x1faff  # NFC leaves these blocks alone.
    is_noncharacter = 0xfdd0 <= code <= 0xfdef or code & 0xfffe == 0xfffe
    return is_assigned or is_emoji or is_noncharacter


def _join_surrogates(text: str) -> str:
    """JavaScript sees a pair of surrogates as one code point."""
    units = text.encode('utf-16-le', 'surrogatepass')
    return units.decode('utf-16-le', 'surrogatepass')


def _to_bytes(seed: Seed) -> bytes:
    """The bytes of a seed or a label."""
    if isinstance(seed, bool) or not isinstance(seed, (str, int, float)):
        raise TypeError('a seed or label must be a str, an int or a float')
    if isinstance(seed, int):
        if abs(seed) > _MAX_SAFE:
            raise ValueError("JavaScript's JSON rounds an int past 2**53: "
                             'use its str on both sides')
        return int.__repr__(seed).encode()  # An IntEnum's str() may be a name.
    if isinstance(seed, float):
        return _float_text(seed).encode()
    text = _join_surrogates(seed)
    if not all(map(_has_known_nfc, text)):
        raise ValueError('a seed or label has a character that is not in '
                         "this Python's version of Unicode")
    text = text.replace('\r\n', '\n').replace('\r', '\n')
    text = unicodedata.normalize('NFC', text)
    return text.encode('utf-8', 'surrogatepass')


def commit_to(seed: str) -> str:
    """The SHA-256 of the seed as it is, in lower-case hex."""
    if not isinstance(seed, str):
        raise TypeError('the seed of a commitment must be a str')
    if len(seed) < 32:
        raise ValueError('a seed under 32 characters could be guessed')
    data = _join_surrogates(seed).encode('utf-8', 'surrogatepass')
    return hashlib.sha256(data).hexdigest()


def _rotate(word: int, bits: int) -> int:
    """Wrap to a word, and rotate it left."""
    word &= _WORD
    return (word << bits | word >> (32 - bits)) & _WORD


def _murmur3(data: bytes, state: int) -> int:
    """Austin Appleby's MurmurHash3_x86_32, with state as its seed."""
    for start in range(0, len(data), 4):
        chunk = data[start:start + 4]
        block = int.from_bytes(chunk, 'little')
        state ^= _rotate(block * 0xcc9e2d51, 15) * 0x1b873593 & _WORD
        if len(chunk) == 4:  # A short tail skips this step.
            state = (_rotate(state, 13) * 5 + 0xe6546b64) & _WORD
    state ^= len(data)
    state = (state ^ state >> 16) * 0x85ebca6b & _WORD
    state = (state ^ state >> 13) * 0xc2b2ae35 & _WORD
    return state ^ state >> 16


def _derive(source: str, key: bytes, text: bytes) -> bytes:
    """The page's H(key, text)."""
    if source == 'chacha20':
        return hmac.digest(key, text, 'sha256')
    encoded = struct.pack('<I', len(text)) + text
    hashes = [_murmur3(encoded, word) for word in struct.unpack('>4I', key)]
    return struct.pack('>4I', *hashes)


def _init_genrand(seed: int) -> list[int]:
    """The twister's state from one word, as in mt19937ar.c."""
    state = [seed]
    for i in range(1, 624):
        previous = state[-1] ^ state[-1] >> 30
        state.append((1812433253 * previous + i) & _WORD)
    return state


def _init_by_array(key: Sequence[int]) -> list[int]:
    """The twister's state from a few words, as in mt19937ar.c."""
    state = _init_genrand(19650218)
    for step in range(624 + 623):
        i = 1 + step % 623
        previous = state[i - 1] ^ state[i - 1] >> 30
        if step < 624:  # The first pass mixes the key in.
            j = step % len(key)
            state[i] = ((state[i] ^ previous * 1664525) + key[j] + j) & _WORD
        else:
            state[i] = ((state[i] ^ previous * 1566083941) - i) & _WORD
        if i == 623:
            state[0] = state[623]
    state[0] = 0x80000000
    return state


def _twister(state: list[int]) -> Iterator[int]:
    """Matsumoto and Nishimura's MT19937, twisted one word at a time."""
    for i in itertools.cycle(range(624)):
        joined = state[i] & 0x80000000 | state[(i + 1) % 624] & 0x7fffffff
        word = state[(i + 397) % 624] ^ joined >> 1
        if joined & 1:
            word ^= 0x9908b0df
        state[i] = word
        word ^= word >> 11
        word ^= word << 7 & 0x9d2c5680
        word ^= word << 15 & 0xefc60000
        yield word ^ word >> 18


def _xoshiro128(key: Sequence[int]) -> Iterator[int]:
    """Blackman and Vigna's xoshiro128** 1.1."""
    s0, s1, s2, s3 = key if any(key) else (0, 0, 0, 1)
    while True:
        yield _rotate(s1 * 5, 7) * 9 & _WORD
        shifted = s1 << 9 & _WORD
        s2 ^= s0
        s3 ^= s1
        s1 ^= s2
        s0 ^= s3
        s2 ^= shifted
        s3 = _rotate(s3, 11)


def _chacha20(key: bytes) -> Iterator[int]:
    """The keystream of Bernstein's ChaCha20, as in RFC 8439."""
    columns = [(0, 4, 8, 12), (1, 5, 9, 13), (2, 6, 10, 14), (3, 7, 11, 15)]
    diagonals = [(0, 5, 10, 15), (1, 6, 11, 12), (2, 7, 8, 13), (3, 4, 9, 14)]
    for block in itertools.count():
        count_and_nonce = block.to_bytes(16, 'little')
        start = b'expand 32-byte k' + key + count_and_nonce
        initial = struct.unpack('<16I', start)
        state = list(initial)
        for a, b, c, d in (columns + diagonals) * 10:
            for d_bits, b_bits in (16, 12), (8, 7):  # One quarter round.
                state[a] = (state[a] + state[b]) & _WORD
                state[d] = _rotate(state[d] ^ state[a], d_bits)
                state[c] = (state[c] + state[d]) & _WORD
                state[b] = _rotate(state[b] ^ state[c], b_bits)
        for before, after in zip(initial, state):
            yield (before + after) & _WORD


def _start(source: str, text: bytes) -> tuple[bytes, Iterator[int]]:
    """The key k and the source's words, from the bytes of a seed."""
    if source == 'chacha20':
        key = _derive(source, b'seedwright chacha20', text)
        return key, _chacha20(_derive(source, key, b'stream'))
    key = _derive(source, _ROOT_KEY, text)
    key_words = struct.unpack('>4I', key)
    if source == 'xoshiro128':
        return key, _xoshiro128(key_words)
    if re.fullmatch(rb'0|[1-9][0-9]{0,9}', text) and int(text) <= _WORD:
        return key, _twister(_init_genrand(int(text)))
    return key, _twister(_init_by_array(key_words))


def _check_integer(value: object, name: str) -> None:
    if isinstance(value, bool) or not isinstance(value, int):
        raise TypeError(f'{name} must be an int')
    if abs(value) > _MAX_SAFE:
        raise ValueError(f'{name} must be within 2**53 - 1 of zero')


def _check_sequence(value: object, name: str, empty_ok: bool = False) -> None:
    # A set has no order, and JavaScript counts a str's characters otherwise.
    if isinstance(value, (str, bytes)) or not isinstance(value, Sequence):
        raise TypeError(f'{name} must be a list, a tuple or a range')
    if not value and not empty_ok:
        raise ValueError(f'{name} must not be empty')
    if isinstance(value, range) and value[_MAX_SAFE:]:
        raise ValueError(f'{name} must be shorter than 2**53')


def _swap(items: list[T], i: int, j: int) -> None:
    items[i], items[j] = items[j], items[i]


def _parse_dice(notation: str) -> tuple[list[tuple[int, int]], int]:
    """Each die as (sign, sides), in order, and the sum of the constants."""
    if not isinstance(notation, str):
        raise TypeError('dice notation must be a str')
    if not _PLAIN_DICE.fullmatch(notation):
        raise ValueError("only plain dice, like '2d6 + d4 - 3', are specified")
    dice: list[tuple[int, int]] = []
    modifier = 0
    reach = 0  # No partial total can be further from zero than this.
    for operator, term in re.findall(r'(-?) *([0-9d]+)', notation.strip()):
        sign = -1 if operator else 1
        if 'd' in term:
            count, sides = (int(part or 1) for part in term.split('d'))
            if len(dice) + count > _MAX_DICE:
                raise ValueError(f'a roll takes at most {_MAX_DICE} dice')
            dice += [(sign, sides)] * count
            reach += count * sides
        else:
            modifier += sign * int(term)
            reach += int(term)
    if reach > _MAX_SAFE:
        raise ValueError('the terms of a roll must not add up past 2**53 - 1')
    return dice, modifier


class Generator:
    """A stream of random numbers that follows from its seed."""

    def __init__(self, seed: Seed, source: str = 'mersenne-twister') -> None:
        if source not in ('mersenne-twister', 'xoshiro128', 'chacha20'):
            raise ValueError("source must be 'mersenne-twister', "
                             "'xoshiro128' or 'chacha20'")
        self.seed = seed
        self._source = source
        self._key, self._words = _start(source, _to_bytes(seed))
        self._kept: dict[Seed, Generator] = {}

    def __copy__(self) -> Generator:
        raise TypeError('a copy would share this stream: use fork')

    def fork(self, *labels: Seed) -> Generator:
        """A new generator, which does not depend on this one's draws."""
        return self._fork_from(self._key, labels)

    def keep(self, *labels: Seed) -> Generator:
        """What run.keep gives to build, if this is the run's root.

        The same labels give the same generator, which goes on where it was.
        """
        key = _derive(self._source, self._key, b'\0keep')
        fresh = self._fork_from(key, labels)
        return self._kept.setdefault(fresh.seed, fresh)

    def _fork_from(self, key: bytes, labels: Sequence[Seed]) -> Generator:
        if not labels:
            raise TypeError('at least one label is needed')
        prefix = b'fork ' if self._source == 'chacha20' else b''
        for label in labels:
            seed = _derive(self._source, key, prefix + _to_bytes(label)).hex()
            child = Generator(seed, self._source)
            key = child._key
        return child

    def _bits53(self) -> int:
        high = next(self._words) >> 5
        low = next(self._words) >> 6
        return high << 26 | low

    def _below(self, n: int) -> int:
        """An integer from 0 to n - 1. Drawing again removes the bias."""
        if n <= 2**32:  # Daniel Lemire's method.
            product = next(self._words) * n
            while (product & _WORD) < 2**32 % n:
                product = next(self._words) * n
            return product >> 32
        bucket = 2**53 // n
        bits = self._bits53()
        while bits >= bucket * n:
            bits = self._bits53()
        return bits // bucket

    def random(self) -> float:
        """A float from 0 up to, but not including, 1."""
        return self._bits53() / 2**53

    def random_int(self, *bounds: int) -> int:
        """random_int(max) or random_int(min, max). It never gives max."""
        if len(bounds) not in (1, 2):
            raise TypeError('random_int takes (max) or (min, max)')
        low, high = bounds if len(bounds) == 2 else (0, bounds[0])
        _check_integer(low, 'min')
        _check_integer(high, 'max')
        if high <= low:
            raise ValueError('max must be above min')
        _check_integer(high - low, 'max - min')
        return low + self._below(high - low)

    def choose(self, items: Sequence[T]) -> T:
        """One of the items, each as likely as any other."""
        _check_sequence(items, 'items')
        return items[self._below(len(items))]

    def weighted_choice(
        self, items: Sequence[T], weights: Sequence[float]
    ) -> T:
        """One of the items, with odds in proportion to its weight."""
        _check_sequence(items, 'items')
        _check_sequence(weights, 'weights')
        if len(weights) != len(items):
            raise ValueError('there must be one weight for each item')
        for weight in weights:
            if type(weight) is bool or not isinstance(weight, (int, float)):
                raise TypeError('a weight must be an int or a float')
            if not 0 <= weight < 1e290:  # NaN fails this too.
                raise ValueError('a weight must be 0 or more, and below 1e290')
        # Not sum(): from Python 3.12 it compensates for rounding.
        totals = list(itertools.accumulate(map(float, weights)))
        if not 1e-290 < totals[-1] < 1e290:
            raise ValueError('weights must total between 1e-290 and 1e290')
        target = self.random() * totals[-1]
        for item, running_total in zip(items, totals):
            if running_total > target:
                return item
        return items[-1]

    def sample(self, items: Sequence[T], k: int) -> list[T]:
        """The items at k different positions, in the order drawn."""
        _check_sequence(items, 'items', empty_ok=True)
        _check_integer(k, 'k')
        n = len(items)
        if not 0 <= k <= n:
            raise ValueError('k must be from 0 to the number of items')
        if 3 * k <= n:
            taken: dict[int, T] = {}  # A dict keeps the order drawn.
            while len(taken) < k:
                position = self._below(n)
                taken[position] = items[position]
            return list(taken.values())
        pool = list(items)
        for i in range(k):
            _swap(pool, i, i + self._below(n - i))
        return pool[:k]

    def shuffle(self, items: Sequence[T]) -> list[T]:
        """A shuffled copy: Fisher and Yates's method, from the front."""
        _check_sequence(items, 'items', empty_ok=True)
        shuffled = list(items)
        n = len(shuffled)
        paired_from = max(0, n - 4096)
        for i in range(paired_from):
            _swap(shuffled, i, i + self._below(n - i))
        for i in range(paired_from, n - 1, 2):  # Two swaps from each draw.
            left = n - i
            both = self._below(left * (left - 1))
            first, second = divmod(both, left - 1)
            _swap(shuffled, i, i + first)
            _swap(shuffled, i + 1, i + 1 + second)
        return shuffled

    def deck(self, cards: Sequence[T]) -> Deck[T]:
        """A deck, shuffled now, which draws on this generator each round."""
        return Deck(self, cards)

    def pile(self, cards: Sequence[T]) -> Pile[T]:
        """A pile, shuffled now, for its first deal only."""
        return Pile(self, cards)

    def roll(self, notation: str) -> int:
        """The total of plain dice, such as '2d6 + 1d4 - 3' or 'd20'."""
        dice, total = _parse_dice(notation)
        for sign, sides in dice:
            total += sign * (1 + self._below(sides))
        return total


class Deck(Generic[T]):
    """Deals every card once a round, for any number of rounds."""

    def __init__(self, rng: Generator, cards: Sequence[T]) -> None:
        _check_sequence(cards, 'cards')
        self._rng = rng
        self._cards = list(cards)
        # Places are shuffled, not cards, since two cards may be equal.
        self._places = rng.shuffle(range(len(cards)))
        self._dealt = 0

    def next(self) -> T:
        """Deal one card. The last of a round also shuffles for the next."""
        n = len(self._cards)
        place = self._places[self._dealt]
        self._dealt = (self._dealt + 1) % n
        if self._dealt == 0:
            self._places = self._rng.shuffle(range(n))
            if n > 1 and self._places[0] == place:
                _swap(self._places, 0, 1 + self._rng.random_int(n - 1))
        return self._cards[place]


class Pile(Generic[T]):
    """Deals every card once. The page does not specify discards."""

    def __init__(self, rng: Generator, cards: Sequence[T]) -> None:
        _check_sequence(cards, 'cards')
        self._top_last = rng.shuffle(cards)[::-1]

    def next(self) -> T:
        """Deal one card."""
        if not self._top_last:
            raise ValueError("only a pile's first deal is specified")
        return self._top_last.pop()
