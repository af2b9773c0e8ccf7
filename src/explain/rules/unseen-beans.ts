import { memo } from '../../java/memo';
import { isConcrete, type JavaClass } from '../../java/source/model';
import { ancestors, typeOfClass } from '../../java/source/types';
import type { Prediction } from '../order/prediction';
import { foreignAnnotation } from './class-uses';
import { sourceMentions } from './switches';

// Signs that an application has beans which no component or `@Bean` method declares.

const registersBeans = sourceMentions(
  /\bregister(Bean|Singleton|ResolvableDependency)|\bBeanDefinition\b/,
);
/** Whether the source has code that can add a bean of any type, or change one. */
export const definesBeansInCode = memo(
  ({ application, beans, unclear }: Prediction): boolean =>
    unclear ||
    beans.some(
      ({ type, declared }) => type.key === 'Object' || declared.supertypes?.includes('FactoryBean'),
    ) ||
    registersBeans(application),
);

/** A library makes the beans of Feign clients, mappers and repositories from their interfaces. */
export function mayBeImplementedByLibrary(type: JavaClass): boolean {
  const extendsLibrary = ancestors(typeOfClass(type)).some(
    ({ key, source }) => !source && /(Repository|Mapper)$/.test(key),
  );
  return !isConcrete(type) && (extendsLibrary || !!foreignAnnotation(type));
}

/** Such a library needs no mark on the interface, only a scan or a setting. */
export const mayGenerateBeans = memo(
  ({ application, beans }: Prediction): boolean =>
    application.hasDependency(/mybatis|feign|dubbo|retrofit|forest|beetlsql/) === 'yes' ||
    beans.some(
      ({ declaration, type }) =>
        /Scanner/.test(type.key) ||
        declaration.annotations.some(({ name }) =>
          /(?<!Component|Properties|Entity)Scan$|Clients$|Repositories$|HttpServices$/.test(name),
        ),
    ),
);
