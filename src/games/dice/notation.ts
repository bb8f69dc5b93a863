// Parses dice notation. Every limit is checked here, so a refused roll has drawn nothing.
//
//   whole   = sum ["#" comment]
//   sum     = product { ("+" | "-") product }
//   product = factor { ("*" | "x" | "/") factor }
//   factor  = ("+" | "-") factor | term ["[" label "]"]
//   term    = atom | [atom] ("d" | "w") [sides] modifiers | "{" list "}" [keep or drop]
//   sides   = integer | "%" | "f" | "@" name | "(" sum ")"
//   atom    = number | integer "(" sum ")" | ["@"] name | "(" sum ")" | "[[" sum "]]" | function "(" list ")"
//   list    = sum { "," sum }

import { checkType, isRecord } from '../../support/checks/arguments';
import { describe, refuseType } from '../../support/checks/errors';
import { boundsOf, extremeDivisors } from './bounds';
import {
  chanceOutside,
  overlap,
  widthOf,
  type Bounds,
  type Expression,
  type FunctionName,
  type Notation,
  type Operator,
  type Pool,
  type Term,
} from './expression';
import { parseModifiers, parseSelection, refuseFoundryExplosion } from './modifiers';
import { meanIfEasy, totalsIfFew } from './odds';
import { MAX_REROLLS } from './rolling';
import { VariableScanner, readsTheSame, type DiceVariables } from './variables';

const MAX_LENGTH = 1000;
const MAX_DICE = 10_000;
const MAX_DEPTH = 32;

/** The most faces that one roll may take on average, with its rerolls and explosions. */
const MAX_THROWS = 1_000_000;

/** In GURPS, `3d(2)` is three six-sided dice against half the armour. */
const ARMOUR_DIVISOR = /^\(\s*(2|3|5|10|100)\s*\)/;

/** Each number of sides that can be rolled is parsed by itself. */
const MAX_ROLLED_SIDES = 10_000;

/** What a notation has used of the limits, together with the notation in its variables. */
class Usage {
  depth = 0;
  dice = 0;
  throws = 0;
  rolledSides = 0;
}

class Parser extends VariableScanner {
  private readonly pools: Pool[] = [];

  constructor(
    text: string,
    owner: string,
    variables?: DiceVariables,
    private readonly used = new Usage(),
  ) {
    super(text, owner, variables);
  }

  parse(): Notation {
    if (this.text.length > MAX_LENGTH) this.fail(`at most ${MAX_LENGTH} characters are allowed`, MAX_LENGTH);
    const expression = this.sum();
    if (this.peek() && this.peek() !== '#') this.expect('an operator or the end');
    if (expression.type === 'number' && this.sees(/^#\s*\d*d[\d%f]/i)) {
      this.fail(
        '"#" starts a comment, so these dice would not be rolled: to repeat a roll, call it again',
        this.position,
      );
    }
    return { text: this.text, expression, throws: this.used.throws, values: this.values };
  }

  private bounded(term: Term, position: number): Expression {
    const bounds = boundsOf(term);
    this.checkSize(bounds.size, position);
    (term as { bounds?: Bounds }).bounds = bounds;
    return term as Expression;
  }

  private operation(operator: Operator, left: Expression, right: Expression, position: number): Expression {
    if (operator === '/' && !extremeDivisors(right)) this.fail('the divisor could be 0', position);
    return this.bounded({ type: 'operation', operator, left, right }, position);
  }

  private constant(value: number): Expression {
    return this.bounded({ type: 'number', value }, this.position);
  }

  private sum(): Expression {
    return this.chain('+-', () => this.chain('*x/', () => this.factor()));
  }

  private chain(operators: string, operand: () => Expression): Expression {
    let left = operand();
    for (let operator; (operator = this.take(operators).replace('x', '*') as Operator);) {
      const start = this.position - 1;
      left = this.operation(operator, left, operand(), start);
    }
    return left;
  }

  private factor(): Expression {
    const start = this.here();
    const sign = this.take('+-') as Operator;
    if (sign) return this.operation(sign, this.constant(0), this.factor(), start);
    const firstPool = this.pools.length;
    const term = this.peek() === '{' ? this.group(start) : this.term(start);
    if (this.take('[')) {
      const label = this.match(/^[^[\]]*/).trim();
      if (!this.take(']')) this.expect('"]"');
      for (const pool of this.pools.slice(firstPool)) pool.label ??= label;
    }
    return term;
  }

  private term(start: number): Expression {
    const atom = this.atom(start);
    if (this.take('dw')) return this.dice(atom, start);
    return atom ?? this.expect('a number, a die or "("');
  }

  private atom(start: number): Expression | null {
    if (this.seesDigit()) return this.numeral(start);
    const variable = this.takeVariable();
    if (variable) return this.variable(variable.name, variable.value, start);
    const name = this.match(/^(floor|ceil|round|abs|min|max)/i).toLowerCase();
    if (name === 'min' || name === 'max') {
      const operands = this.list('()', true);
      if (operands.length < 2) this.fail(`${name} takes two or more values`, start);
      return operands.reduce((left, right) => this.operation(name, left, right, start));
    }
    if (name) return this.bounded({ type: 'function', name: name as FunctionName, operand: this.list('()')[0] }, start);
    if (this.peek() === '(') return this.list('()')[0];
    if (this.match(/^\[(?=\[)/)) return this.inlineRoll();
    return this.numeral(start);
  }

  private numeral(start: number): Expression | null {
    const value = this.number();
    if (value === null) return null;
    return this.peek() === '(' ? this.statBlock(value, start) : this.constant(value);
  }

  /** Roll20's double brackets, of which the first has been taken. */
  private inlineRoll(): Expression {
    const [inner] = this.list('[]');
    return this.take(']') ? inner : this.expect('"]]"');
  }

  /** `7 (2d6)` gives the mean and then the dice. Any other number before a bracket may be meant to multiply. */
  private statBlock(shown: number, start: number): Expression {
    const pools = this.pools.length;
    const [dice] = this.list('()');
    const mean = this.pools.length > pools ? meanIfEasy(dice) : null;
    if (mean !== null && shown === Math.max(1, Math.floor(mean + 1e-9))) return dice;
    this.fail(
      `${shown} is not the mean of the dice after it, as in the stat block 7 (2d6): to multiply, write "*"`,
      start,
    );
  }

  private list([open, close]: string, takesSeveral = false): Expression[] {
    if (!this.take(open)) this.expect(`"${open}"`);
    if (++this.used.depth > MAX_DEPTH) {
      this.fail(`at most ${MAX_DEPTH} levels of parentheses are allowed`, this.position - 1);
    }
    const members = [this.sum()];
    while (takesSeveral && this.take(',')) members.push(this.sum());
    this.used.depth--;
    return this.take(close) ? members : this.expect(`"${close}"`);
  }

  private variable(name: string, value: unknown, start: number): Expression {
    if (typeof value === 'string') return this.notationIn(name, value, start);
    if (Number.isFinite(value)) return this.bounded({ type: 'number', value: (value as number) + 0 }, start);
    this.fail(`variables.${name} must be a finite number or notation, got ${describe(value)}`, start);
  }

  private notationIn(name: string, text: string, start: number): Expression {
    const inner = new Parser(text, `variables.${name}, which may hold no variables,`, undefined, this.used);
    let expression;
    try {
      expression = inner.parse().expression;
    } catch (error) {
      this.fail((error as Error).message, start);
    }
    for (const pool of inner.pools) {
      pool.end = this.position;
      this.pools.push(pool);
    }
    return expression;
  }

  private group(start: number): Expression {
    const members = this.list('{}', true);
    const selection = parseSelection(this, members.length, 'totals');
    // Elsewhere, a lone member's own dice would be kept or dropped.
    if (selection && members.length < 2) this.fail('keeping or dropping in braces takes two or more totals', start);
    return this.bounded({ type: 'group', members, selection }, start);
  }

  /** The `d` has been taken. */
  private dice(givenCount: Expression | null, start: number): Expression {
    const count = givenCount ?? this.constant(1);
    const { min, max, isWhole } = count.bounds;
    if (!isWhole || min < 0) this.fail('the number of dice could be negative or a fraction', start);
    if ((this.used.dice += max) > MAX_DICE) this.fail(`at most ${MAX_DICE} dice are allowed`, start);
    if (!this.seesDigit() && this.sees(/^([(@]|\[\[)/)) return this.computedSides(count, start);
    const sides = this.take('%') ? 100 : this.take('f') ? 'F' : this.integer();
    if (sides === null && !givenCount) this.expect('the number of sides');
    if (sides === 0) this.fail('a die must have at least 1 side', this.position - 1);
    const pool = this.pool(count, sides ?? 6);
    this.checkLimits([pool], start);
    // Systems that leave the sides out write `6dx3` to multiply.
    if (sides !== null) refuseFoundryExplosion(this, pool);
    return pool;
  }

  private computedSides(count: Expression, start: number): Expression {
    const sidesStart = this.here();
    if (this.sees(ARMOUR_DIVISOR)) {
      this.fail('this could be the sides, or an armour divisor of GURPS: write the sides without brackets', sidesStart);
    }
    const poolsBefore = this.pools.length;
    const sides = this.atom(sidesStart)!;
    const isRolled = this.pools.length > poolsBefore;
    const values = isRolled ? this.rolledValues(sides, sidesStart) : [sides.bounds.min];
    if (!values.every((value) => Number.isInteger(value) && value >= 1)) {
      this.fail('the number of sides could be below 1 or a fraction', sidesStart);
    }
    const modifiersStart = this.position;
    const pools = values.map((value) => {
      this.position = modifiersStart;
      return this.pool(count, value);
    });
    this.checkLimits(pools, start);
    refuseFoundryExplosion(this, pools[pools.length - 1]);
    if (!isRolled) return pools[0];
    return this.bounded(
      { type: 'rolled sides', count, sides, pools: new Map(pools.map((pool, i) => [values[i], pool])) },
      start,
    );
  }

  private rolledValues(sides: Expression, position: number): number[] {
    const values = sides.bounds.max < Infinity && !sides.bounds.within ? totalsIfFew(sides) : null;
    if (values && (this.used.rolledSides += values.length) <= MAX_ROLLED_SIDES) return values;
    this.fail(`rolled sides may take at most ${MAX_ROLLED_SIDES} values in all, and cannot explode`, position);
  }

  private checkLimits(alternatives: (Pool & Expression)[], start: number): void {
    const most = alternatives.reduce((throws, pool) => Math.max(throws, throwsOfOneDie(pool)), 0);
    if ((this.used.throws += alternatives[0].count.bounds.max * most) > MAX_THROWS) {
      this.fail(`at most ${MAX_THROWS} throws on average are allowed, with rerolls and explosions`, start);
    }
    for (const { bounds } of alternatives) this.checkSize(bounds.size, start);
  }

  private pool(count: Expression, sides: number | 'F'): Pool & Expression {
    const pool: Pool = {
      type: 'pool',
      count,
      sides,
      faces: sides === 'F' ? { low: -1, high: 1 } : { low: 1, high: sides },
      reroll: null,
      explosion: null,
      least: -Infinity,
      most: Infinity,
      selection: null,
      successes: null,
      failures: null,
      label: null,
      end: 0,
    };
    parseModifiers(this, pool);
    pool.end = this.text.slice(0, this.position).trimEnd().length;
    this.pools.push(pool);
    return Object.assign(pool, { bounds: boundsOf(pool) });
  }
}

function throwsOfOneDie(pool: Pool): number {
  const { faces, reroll, explosion } = pool;
  const rerolled = reroll ? widthOf(overlap(faces, reroll.faces)) / widthOf(faces) : 0;
  return (
    Math.min(1 / (1 - rerolled), reroll?.isOnce ? 2 : MAX_REROLLS + 1) /
    (explosion ? chanceOutside(pool, explosion.faces) : 1)
  );
}

const MAX_REMEMBERED = 256;

/** Parsed notation is never changed, so all generators share it. */
const remembered = /* @__PURE__ */ new Map<string, Notation>();

export function parseDice(method: string, parameter: string, text: string, variables?: DiceVariables): Notation {
  checkType(method, parameter, text, 'string');
  if (variables !== undefined && !isRecord(variables)) refuseType(method, 'variables', 'an object', variables);
  const known = remembered.get(text);
  if (known && readsTheSame(known, variables)) return known;
  const parsed = new Parser(text, `${method}: ${parameter}`, variables).parse();
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(text, parsed);
  return parsed;
}
