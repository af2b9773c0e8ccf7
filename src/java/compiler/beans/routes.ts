import { addNew } from '../../memo';
import { findAnnotation, findOnAny, type Present } from '../../source/annotations';
import type { JavaMethod } from '../../source/model';
import { sourceAncestors } from '../../source/types';
import type { TypeDescription } from '../../vm/program';
import { refuse, type Where } from '../problem';
import { attributeStrings } from './attributes';
import { whereIs } from './declarations';
import { callName, type ReflectedClass } from './reflected-class';

const MAPPINGS = ['Get', 'Post', 'Put', 'Patch', 'Delete', 'Request'].map(
  (verb) => `${verb}Mapping`,
);

function pathsOf(annotation: Present | undefined, where: Where): string[] {
  const paths = attributeStrings(annotation, where, 'value', 'path');
  return (paths.length ? paths : ['']).map((path) => path && path.replace(/^\/?/, '/'));
}

interface Mapping {
  method: JavaMethod;
  annotation: string;
  path: string;
}

function mappingsOf(reflected: ReflectedClass): Mapping[] {
  const classes = reflected.leaf ? sourceAncestors(reflected.leaf) : [];
  if (!findOnAny(classes, 'RestController', 'Controller')) return [];
  const prefixes = pathsOf(findOnAny(classes, 'RequestMapping'), whereIs(classes[0]));
  return MAPPINGS.flatMap((annotation) =>
    reflected.annotated(annotation).flatMap((method) =>
      pathsOf(findAnnotation(method, method.owner, annotation), whereIs(method)).flatMap((path) =>
        prefixes.map((prefix) => ({
          method,
          annotation,
          path: (prefix + path).replace('//', '/') || '/',
        })),
      ),
    ),
  );
}

/** The controllers of one program. */
export class Routes {
  private readonly taken = new Set<string>();

  /** Only the examples' own client can send a request. Without it, no mapping is ever used. */
  constructor(private readonly sendsRequests: boolean) {}

  describe(reflected: ReflectedClass): TypeDescription['routes'] {
    return mappingsOf(reflected).flatMap(({ method, annotation, path }) => {
      const where = whereIs(method);
      if (!addNew(this.taken, `${annotation} ${path}`))
        refuse(
          where,
          `A second @${annotation} for ${path}`,
          'Spring does not start if both are active.',
        );
      if (/\*\*.|\{[^}]*$|^[^{]*\}/.test(path)) refuse(where, `The path ${path}`);
      if (!this.sendsRequests) return [];
      const isRest = findOnAny(sourceAncestors(reflected.leaf!), 'RestController');
      if (annotation !== 'GetMapping' || !isRest || /[{*?]/.test(path))
        refuse(
          where,
          'A request to anything but the plain path of a @GetMapping in a @RestController',
        );
      if (method.parameters.length || !/^(String|void|int|boolean)$/.test(method.returns))
        refuse(where, 'A request to a method that has parameters or returns an object');
      return { method: callName(reflected.declarations.methodSymbol(method)), path };
    });
  }
}
