import { IllegalArgumentException } from '../process/exceptions';

/** ProfilesParser: `!`, `&`, `|` and brackets, which are needed to mix `&` with `|`. */
export function profilesMatch(expression: string, profiles: string[]): boolean {
  const tokens = expression.split(/([()&|!])/).flatMap((token) => token.trim() || []);
  const malformed = (): never => {
    throw new IllegalArgumentException(`The profile expression "${expression}" is malformed`);
  };
  const operand = (): boolean => {
    const token = tokens.shift() ?? malformed();
    if (token === '!') return !operand();
    if (token === '(') return sequence(')');
    return /[)&|]/.test(token) ? malformed() : profiles.includes(token);
  };
  const sequence = (end?: string): boolean => {
    const values = [operand()];
    const operator = tokens[0];
    while (/^[&|]$/.test(operator) && tokens[0] === operator) {
      tokens.shift();
      values.push(operand());
    }
    if (tokens.shift() !== end) malformed();
    return operator === '&' ? values.every(Boolean) : values.some(Boolean);
  };
  return sequence();
}
