import { useLocation } from '@docusaurus/router';
import Translate, { translate } from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useCallback, type ReactNode } from 'react';
import { Failure, Loading } from '../Example/Notice';
import { useLoad } from '../Example/use-load';
import styles from './explain.module.css';
import { openAddress } from './open-address';
import WorkspaceView from './WorkspaceView';

export default function Explain(): ReactNode {
  const { hash } = useLocation();
  const { currentLocale, defaultLocale } = useDocusaurusContext().i18n;
  const { value: opened, failed, retry } = useLoad(useCallback(() => openAddress(hash), [hash]));
  return (
    <main className={styles.page}>
      <header>
        <h1>
          <Translate id="explain.title">Explain my application</Translate>
        </h1>
        <p>
          <Translate id="explain.subtitle">
            What goes wrong in your start, from a log, a thread dump or your Java. Nothing leaves
            this browser.
          </Translate>
          {currentLocale !== defaultLocale && (
            <Translate id="explain.englishOnly">
              The text of diagnoses and findings is in English only.
            </Translate>
          )}
        </p>
      </header>
      {opened ? (
        <WorkspaceView opened={opened} />
      ) : (
        <div className={styles.placeholder}>
          <noscript>
            <Translate id="explain.noScript">
              This page needs JavaScript. The command boot-order explain does the same.
            </Translate>
          </noscript>
          {failed ? (
            <Failure
              message={translate({
                id: 'explain.example.failed',
                message: 'The example could not be loaded.',
              })}
              onRetry={retry}
            />
          ) : (
            <Loading what={translate({ id: 'explain.part.page', message: 'page' })} />
          )}
        </div>
      )}
    </main>
  );
}
