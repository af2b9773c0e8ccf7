import { uniformName } from '../../../runtime/environment/environment';
import { unsupported } from '../../vm/process';

/** The JVM, the operating system and Boot set these, and they beat application.properties. */
const SET_ELSEWHERE =
  /^((java|os|sun|jdk|catalina|random)\.|user\.(name|home|dir|language|country|timezone)$|(file|path|line)\.(separator|encoding)$|spring\.application\.(pid|version)$|(home|path|user(name)?|pwd|lang|shell|term|hostname|logname|pid|temp|tmp(dir)?|java_home|os)$)/i;

export function isSetElsewhere(key: string): boolean {
  return SET_ELSEWHERE.test(key);
}

/** The first such property that a `${...}` in the text names. */
export function placeholderSetElsewhere(text: string): string | undefined {
  return text.match(/(?<=\$\{)[^:${}]+/g)?.find(isSetElsewhere);
}

const READ_BY_BOOT = /^((spring|server|logging|management)\.|debug$|trace$)/i;
/** Those that the model honours, or that change nothing that it shows. */
const MODELLED =
  /^(spring\.(main\.(web-application-type|lazy-initialization|allow-circular-references|keep-alive|banner-mode|log-startup-info)|profiles\.(active|default)|application\.name|lifecycle\.timeout-per-shutdown-phase)|server\.(port|address|shutdown)|logging\.level\..*)$/;

/** Refuses what Boot would act on and the model would not. */
export function checkProperties(properties: [key: string, value: string][]): void {
  const spellings = new Map<string, string>();
  for (const [key, value] of properties) {
    if (READ_BY_BOOT.test(key) && !MODELLED.test(key)) unsupported(`The property ${key}`);
    const isOddPort = key === 'server.port' && !/^\d{1,4}$|^[1-5]\d{4}$/.test(value);
    if (isOddPort || (READ_BY_BOOT.test(key) && value.includes('${')))
      unsupported(`This value of ${key}`);
    const other = spellings.get(uniformName(key)) ?? key;
    if (other !== key) unsupported(`Writing one property as both ${other} and ${key}`);
    spellings.set(uniformName(key), key);
  }
}
