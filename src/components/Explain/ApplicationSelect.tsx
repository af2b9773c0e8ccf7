import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import controls from '../Example/controls.module.css';
import styles from './result.module.css';

interface Props {
  mainClasses: string[];
  /** Empty for all of them. */
  chosen: string;
  onChoose(mainClass: string): void;
}

/** What `--app` is to the command. */
export default function ApplicationSelect({ mainClasses, chosen, onChoose }: Props): ReactNode {
  if (mainClasses.length < 2) return null;
  return (
    <label className={styles.application}>
      <Translate id="explain.application.label">Application</Translate>
      <select
        className={controls.input}
        value={chosen}
        onChange={(event) => onChoose(event.target.value)}
      >
        <option value="">
          {translate(
            { id: 'explain.application.all', message: 'All {count}' },
            { count: mainClasses.length },
          )}
        </option>
        {mainClasses.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  );
}
