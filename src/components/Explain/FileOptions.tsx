import { memo, type ReactNode } from 'react';
import { folderOf } from '../../explain/project/paths';
import { baseName } from '../../explain/wording';
import { append } from '../../java/memo';

interface Props {
  paths: string[];
}

/** The files by folder, since a list of long paths would show only what they have in common. */
function FileOptions({ paths }: Props): ReactNode {
  const folders = new Map<string, string[]>();
  for (const path of paths) append(folders, folderOf(path), path);
  return [...folders].map(([folder, files]) => {
    const options = files.map((path) => (
      <option key={path} value={path}>
        {baseName(path)}
      </option>
    ));
    return folder ? (
      <optgroup key={folder} label={folder}>
        {options}
      </optgroup>
    ) : (
      options
    );
  });
}

function haveSamePaths({ paths: before }: Props, { paths: after }: Props): boolean {
  return before.length === after.length && before.every((path, index) => path === after[index]);
}

// A project has thousands of files, and each key press in the editor makes a new list of them.
export default memo(FileOptions, haveSamePaths);
