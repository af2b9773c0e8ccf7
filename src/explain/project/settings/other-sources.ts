// Settings that come from neither application.properties nor the command line.
import { memo } from '../../../java/memo';
import { annotationsOf } from '../../../java/source/annotations';
import type { JavaClass, JavaFile, JavaMethod } from '../../../java/source/model';
import { asCall, descendants } from '../../../java/source/syntax';
import type { Locations } from './locations';
import { merged, withValues, type Properties } from './properties';

/** What the `@PropertySource` files set, which every other source overrides, and those that were not read. */
export function propertySources(
  classes: JavaClass[],
  locations: Locations,
  known: Properties,
): { properties: Properties; unread: string[] } {
  const layers: Properties[] = [];
  const unread: string[] = [];
  const annotations = classes
    .filter(({ annotations }) => annotations.some(({ name }) => name.includes('PropertySource')))
    .flatMap((type) => annotationsOf(type, type))
    .flatMap((each) => (each.type.key === 'PropertySources' ? each.nested('value') : each))
    .filter(({ type }) => type.key === 'PropertySource');
  for (const annotation of annotations) {
    for (const written of annotation.strings('value')) {
      const file = written ? locations.find(withValues(written, known)) : undefined;
      const documents = file && locations.files.documentsOf(file);
      if (documents) layers.push(...documents);
      else if (file || annotation.constant('ignoreResourceNotFound') !== true)
        unread.push(written ?? 'a @PropertySource');
    }
  }
  return { properties: merged(layers), unread };
}

/** Spares the parsing of nearly every method. */
const mentionsSources = memo(({ text }: JavaFile) => text.includes('getPropertySources'));

function addsPropertySource({ body }: JavaMethod): boolean {
  if (!body?.text.includes('getPropertySources')) return false;
  const calls = descendants(body.syntax).flatMap((node) => asCall(node)?.name ?? []);
  return (
    calls.includes('getPropertySources') &&
    ['addFirst', 'addLast', 'addBefore', 'addAfter'].some((name) => calls.includes(name))
  );
}

/** The classes that put property sources of their own into the environment. */
export function settingsInCode(classes: JavaClass[]): string[] {
  return classes
    .filter(({ file, methods }) => mentionsSources(file) && methods.some(addsPropertySource))
    .map(({ name }) => `the code of ${name}`);
}
