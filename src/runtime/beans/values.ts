import { booleanOf, type Environment } from '../environment/environment';
import { withPlaceholders } from '../environment/placeholders';
import { SpringException } from '../process/exceptions';
import { BeansException } from './exceptions';

/** What `@Value` injects. `Number` stands for any of Java's number types. */
export function valueOf(environment: Environment, expression: string, type: string): unknown {
  const text = withPlaceholders(environment, expression);
  if (type !== 'Boolean' && type !== 'Number') return text;
  const value = type === 'Boolean' ? booleanOf(text) : Number(text.replace(/\s/g, '') || NaN);
  if (value !== undefined && !Number.isNaN(value)) return value;
  const problem = `"${text}" is not a ${type}`;
  const cause = type === 'Number' ? 'NumberFormatException' : 'IllegalArgumentException';
  throw new BeansException('TypeMismatchException', problem, new SpringException(cause, problem));
}
