import type { LombokConfig } from '../../java/source/model';
import type { Unread } from '../report';
import type { TextFile } from './input';
import { folderOf, foldersUpFrom, resolvePath } from './paths';

/** As in `key += value` and `clear key`. The key is in lower case. */
interface Instruction {
  key: string;
  operator: string;
  value: string;
}

/** Lombok has no comments at the end of a line: one there is part of the value, and spoils it. */
function instructionIn(line: string): Instruction[] {
  const [, cleared] = /^clear\s+(\S+)$/.exec(line) ?? [];
  if (cleared) return [{ key: cleared.toLowerCase(), operator: 'clear', value: '' }];
  const [, key, operator, value] = /^([\w.]+)\s*([+-]?=)\s*(.*)$/.exec(line) ?? [];
  return key ? [{ key: key.toLowerCase(), operator, value }] : [];
}

function isOn(instructions: Instruction[], name: string): boolean {
  return instructions.findLast(({ key }) => key === name)?.value.toLowerCase() === 'true';
}

function configOf(instructions: Instruction[]): LombokConfig {
  const copyable = new Set<string>();
  for (const { key, operator, value } of instructions) {
    if (key !== 'lombok.copyableannotations') continue;
    if (operator === 'clear') copyable.clear();
    if (operator === '+=') copyable.add(value);
    if (operator === '-=') copyable.delete(value);
  }
  return { copyable, defaultFinal: isOn(instructions, 'lombok.fielddefaults.defaultfinal') };
}

/** The lombok.config files of a source tree. */
export class LombokConfigs {
  /** The imports that the source does not have. */
  readonly unread: Unread[] = [];
  private readonly texts: Map<string, string>;
  private readonly instructionsByFolder = new Map<string, Instruction[]>();
  private readonly configByFolder = new Map<string, LombokConfig>();

  constructor(files: TextFile[]) {
    this.texts = new Map(files.map(({ path, text }) => [path, text]));
    for (const { path } of files) {
      if (path === `${folderOf(path)}lombok.config`)
        this.instructionsByFolder.set(folderOf(path), this.read(path, new Set()));
    }
  }

  /** A file wins over those of the folders above it, up to one with `config.stopBubbling`. */
  configOf(path: string): LombokConfig {
    const folder = folderOf(path);
    if (!this.configByFolder.has(folder)) {
      const files = foldersUpFrom(folder).map((each) => this.instructionsByFolder.get(each) ?? []);
      const topmost = files.findIndex((each) => isOn(each, 'config.stopbubbling'));
      const counted = topmost < 0 ? files : files.slice(0, topmost + 1);
      this.configByFolder.set(folder, configOf(counted.reverse().flat()));
    }
    return this.configByFolder.get(folder)!;
  }

  private read(path: string, visited: Set<string>): Instruction[] {
    visited.add(path);
    const lines = this.texts.get(path)!.split('\n');
    return lines.flatMap((line, at) => {
      const [, relative] = /^import\s+(.+)$/.exec(line.trim()) ?? [];
      if (!relative) return instructionIn(line.trim());
      const imported = resolvePath(folderOf(path), relative);
      if (this.texts.has(imported))
        return visited.has(imported) ? [] : this.read(imported, visited);
      const reason = `It imports ${relative}, which was not read and may change what Lombok writes.`;
      this.unread.push({ file: path, line: at + 1, reason });
      return [];
    });
  }
}
