import type { JavaClass, JavaMethod } from '../../source/model';
import type { Compilation } from '../compilation';
import type { Where } from '../problem';
import { parameterName } from '../symbols/source-members';
import type { ClassSymbol, MethodSymbol } from '../symbols/symbols';
import { namesIn, type Node } from '../tree';

const TRANSACTION_NAMES =
  /^(Transactional|Transaction(Template|SynchronizationManager)|PlatformTransactionManager|EnableTransactionManagement)$/;

/** Links the compiler's symbols with the declarations on which annotations are given their meaning. */
export class Declarations {
  private readonly declarations: Map<string, JavaClass>;
  private readonly symbols: Map<string, ClassSymbol>;

  /** The syntax of the top-level classes. */
  readonly roots: Node[];
  readonly sendsRequests: boolean;
  /** Such a program is taken to have Spring JDBC and a database, as its download does. */
  readonly usesTransactions: boolean;

  constructor(
    readonly compilation: Compilation,
    readonly all: JavaClass[],
  ) {
    this.roots = [...compilation.topLevel.values()].map(({ source }) => source!.node);
    this.sendsRequests = compilation.libraryClasses.has('com.example.support.Http');
    this.usesTransactions = this.roots.some(
      (root) =>
        root.text.includes('Transaction') &&
        namesIn(root).some((name) => TRANSACTION_NAMES.test(name)),
    );
    this.declarations = new Map(all.map((each) => [each.binaryName, each]));
    this.symbols = new Map(
      [...compilation.classes.values()].map((each) => [each.binaryName, each]),
    );
  }

  /** A local or anonymous class has none. */
  ofClass({ binaryName }: ClassSymbol): JavaClass | undefined {
    return this.declarations.get(binaryName);
  }

  /** An implied method has none. */
  ofMethod(method: MethodSymbol): JavaMethod | undefined {
    const overloads = method.owner.members.methods.filter(({ name }) => name === method.name);
    return this.ofClass(method.owner)?.methods.filter(({ name }) => name === method.name)[
      overloads.indexOf(method)
    ];
  }

  classSymbol({ binaryName }: JavaClass): ClassSymbol {
    return this.symbols.get(binaryName)!;
  }

  methodSymbol(method: JavaMethod): MethodSymbol {
    const { methods, constructors } = this.classSymbol(method.owner).members;
    if (method.name !== 'constructor')
      return methods.find((each) => this.ofMethod(each) === method)!;
    const names = method.parameters.map(({ name }) => name).join();
    const [first, ...rivals] = constructors.filter(
      ({ source }) => source!.parameters.map((each) => parameterName(each).text).join() === names,
    );
    return rivals.find(({ source }) => source!.node.parts.name.line === method.line) ?? first;
  }
}

export function whereIs(declaration: JavaClass | JavaMethod, line = declaration.line): Where {
  return { file: ('owner' in declaration ? declaration.owner : declaration).file.path, line };
}
