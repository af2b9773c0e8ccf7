// Follows what a `main` method tells SpringApplication or its builder.
import { classLiteral } from '../../java/source/annotations';
import { valueOfField } from '../../java/source/constants';
import { targetOf, typeOf } from '../../java/source/expression-types';
import { instanceOf } from '../../java/source/instances';
import type { JavaClass, JavaMethod } from '../../java/source/model';
import { hasOmission } from '../../java/source/repair';
import {
  asCall,
  asCreation,
  descendants,
  type CallSyntax,
  type Syntax,
} from '../../java/source/syntax';
import { visitsOf } from '../../java/source/visits';
import { newLaunch, type Launch } from './launch';
import { assign, constantText, readArgument, readPairs, readProperties } from './launch-settings';
import { relaxed } from './settings/properties';

const APPLICATION = /^SpringApplication(Builder)?$/;
const WEB_TYPE = 'spring.main.web-application-type';

/** The calls that stand for a property, by their `optionOf`. */
const PROPERTIES = new Map([
  ['web', WEB_TYPE],
  ['webapplicationtype', WEB_TYPE],
  ['lazyinitialization', 'spring.main.lazy-initialization'],
  ['allowcircularreferences', 'spring.main.allow-circular-references'],
]);

/** One word for a setter and for the builder's method, as `profiles` for `setAdditionalProfiles`. */
function optionOf({ name }: CallSyntax): string {
  return name.replace(/^(set|add)(Additional|Default|Primary)?/, '').toLowerCase();
}

/** A constant of WebApplicationType, which may be imported statically. */
function webTypeIn(arg?: Syntax): string | undefined {
  const name = arg?.type === 'field_access' ? arg.children.at(-1) : arg;
  return ['NONE', 'SERVLET', 'REACTIVE'].find((each) => each === name?.text);
}

/** The classes of the source among the arguments. Those of libraries are noted in the launch. */
function sourcesIn(launch: Launch, args: Syntax[], scope: JavaClass): JavaClass[] {
  const types = args
    .flatMap((arg) => descendants(arg))
    .flatMap((syntax) => classLiteral({ syntax, scope }) ?? []);
  launch.librarySources.push(...types.flatMap(({ source, key }) => (source ? [] : key)));
  return types.flatMap(({ source }) => source ?? []);
}

function applyCall(launch: Launch, call: CallSyntax, method: JavaMethod): void {
  const { name, args } = call;
  const { owner } = method;
  const { contexts, defaults } = launch;
  const current = contexts.at(-1)!;
  const option = optionOf(call);
  const noteUnread = (wereRead: boolean[]): void => {
    if (wereRead.includes(false)) launch.unread.push(name);
  };
  if (PROPERTIES.has(option)) {
    const value = constantText(args[0], owner) ?? webTypeIn(args[0]);
    if (value) defaults.set(relaxed(PROPERTIES.get(option)!), value);
    else launch.ignored.push(name);
    return noteUnread([!!value]);
  }
  switch (option) {
    case 'run':
      current.sources.push(...sourcesIn(launch, args, owner));
      return noteUnread(args.map((arg) => readArgument(launch.overrides, arg, method)));
    case 'sources':
      current.sources.push(...sourcesIn(launch, args, owner));
      return;
    case 'child':
      contexts.push({ sources: sourcesIn(launch, args, owner), listeners: [] });
      defaults.delete(relaxed(WEB_TYPE));
      return;
    case 'parent': {
      const sources = sourcesIn(launch, args, owner);
      if (sources.length) contexts.splice(-1, 0, { sources, listeners: [] });
      else launch.ignored.push(name);
      return;
    }
    case 'profiles': {
      const names = args.map((arg) => constantText(arg, owner));
      launch.profiles.push(...names.filter((each) => each !== undefined));
      return noteUnread(names.map((each) => each !== undefined));
    }
    case 'listeners':
      current.listeners.push(...args.map((arg) => instanceOf(arg, method)));
      return;
    case 'properties':
      return noteUnread(args.map((arg) => readProperties(defaults, arg, owner)));
    case 'environment':
      launch.unread.push(name);
      return;
    case 'sibling':
    case 'initializers':
      launch.ignored.push(name);
  }
}

function isSystemCall(call: CallSyntax | undefined, name: string): boolean {
  return call?.name === name && call.receiver?.text === 'System';
}

/** Gives whether the call changes system properties. */
function readSystemProperties(launch: Launch, call: CallSyntax, scope: JavaClass): boolean {
  const { name, receiver, args } = call;
  if (isSystemCall(call, 'setProperty')) {
    if (!readPairs(launch.overrides, args, scope)) launch.unread.push('System.setProperty');
    return true;
  }
  const changesMany =
    isSystemCall(call, 'setProperties') ||
    (isSystemCall(receiver && asCall(receiver), 'getProperties') && /^(put|set|load)/.test(name));
  if (changesMany) launch.unread.push(`${receiver!.text}.${name}`);
  return changesMany;
}

/** Follows `main`, and the helpers that make its SpringApplication or builder. */
function follow(launch: Launch, method: JavaMethod, callers: JavaMethod[] = []): void {
  const { owner } = method;
  const isApplication = (node?: Syntax): boolean =>
    !!node && APPLICATION.test(typeOf(node, method)?.key ?? '');
  launch.abridged ||= hasOmission(method.body?.text);
  for (const { node } of visitsOf(method)) {
    const creation = asCreation(node);
    if (creation && isApplication(node)) {
      // Of several applications that one method starts, the first is followed.
      if (launch.contexts[0].sources.length) {
        launch.ignored.push(`new ${creation.type}`);
        return;
      }
      launch.contexts[0].sources.push(...sourcesIn(launch, creation.args, owner));
    }
    const call = asCall(node);
    if (!call || readSystemProperties(launch, call, owner)) continue;
    const isImported = owner.file.imports.get(call.name)?.includes('.SpringApplication.');
    if (isImported || isApplication(call.receiver)) {
      applyCall(launch, call, method);
    } else if (call.args.some(isApplication)) {
      launch.ignored.push(call.name);
      launch.unread.push(call.name);
    } else if (isApplication(node)) {
      const [helper] = targetOf(call, method, owner)?.chain ?? [];
      // What a helper does with its parameters is not known.
      const isFollowed = helper && !helper.parameters.length && !callers.includes(helper);
      if (isFollowed) follow(launch, helper, [...callers, helper]);
      else launch.ignored.push(call.name);
    }
  }
}

/** A constant such as "--spring.config.name=shop" is taken to be what `main` adds to its arguments. */
function readConfigName(launch: Launch, owner: JavaClass): void {
  for (const field of owner.fields.filter(({ type }) => type === 'String')) {
    const text = String(valueOfField({ ...field, owner }));
    if (!text.startsWith('--spring.config.name=')) continue;
    assign(launch.overrides, text);
    launch.unread = launch.unread.filter((call) => call !== 'run');
  }
}

/** The launch has no main class if the method starts no class of the source. */
export function followMain(method: JavaMethod): Launch {
  const launch = newLaunch();
  follow(launch, method);
  readConfigName(launch, method.owner);
  launch.main = launch.contexts.at(-1)!.sources[0];
  return launch;
}
