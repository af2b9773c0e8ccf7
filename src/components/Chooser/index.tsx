import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import excerpts from '@generated/hooks/default/excerpts.json';
import CodeBlock from '@theme/CodeBlock';
import { useId, useState, type ReactNode } from 'react';
import { hookById } from '../../trace/hooks';
import { SAMPLES } from '../../guide/hooks/samples';
import HookFacts from '../HookFacts';
import { hookName } from '../HookFacts/hook-name';
import InlineCode from '../InlineCode';
import { FIRST_QUESTION } from './first-question';
import type { Answer, Question } from './question';
import styles from './styles.module.css';

function Result({ answer }: { answer: Answer }): ReactNode {
  const hook = hookById(SAMPLES[answer.sample].hook);
  return (
    <section
      aria-label={translate({ id: 'chooser.answer', message: 'Answer' })}
      className={styles.answer}
    >
      <div role="status">
        <p className={styles.verdict}>
          <Translate
            id="chooser.use"
            values={{ hook: <Link to={hook.page}>{hookName(hook)}</Link> }}
          >
            {'Use {hook}'}
          </Translate>
        </p>
        <p>
          <InlineCode text={answer.reason} />
        </p>
      </div>
      <CodeBlock language="java">{excerpts[answer.sample]}</CodeBlock>
      <HookFacts id={hook.id} />
    </section>
  );
}

function Ask({ question }: { question: Question }): ReactNode {
  const group = useId();
  const [chosen, setChosen] = useState<number>();
  const next = chosen === undefined ? undefined : question.options[chosen].next;
  return (
    <>
      <fieldset className={styles.question}>
        <legend>{question.ask}</legend>
        {question.options.map(({ label }, index) => (
          <label key={label}>
            <input
              type="radio"
              name={group}
              checked={chosen === index}
              onChange={() => setChosen(index)}
            />
            {label}
          </label>
        ))}
      </fieldset>
      {next && ('ask' in next ? <Ask key={chosen} question={next} /> : <Result answer={next} />)}
    </>
  );
}

/** A few questions that lead to a hook. */
export default function Chooser(): ReactNode {
  return <Ask question={FIRST_QUESTION} />;
}
