import ts from 'typescript';
import { lower } from '../../typescript/compile';
import { TYPES_ALIAS } from '../../typescript/program';

/** A test that imports 'boot-order' has its decorators compiled as an example's are. */
export function lowerTest(source: string, path: string): { code: string; map: string } | undefined {
  if (!path.endsWith('.test.ts') || !/^(import .*|}) from 'boot-order';$/m.test(source)) return;
  const { code, map } = lower(source, ts.ModuleKind.ESNext, path);
  return { code: `${code}\nimport { Types as ${TYPES_ALIAS} } from 'boot-order';`, map };
}
